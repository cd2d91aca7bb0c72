// Bench times sarcheck, as a whole process, beside the tools that a reviewer
// might use instead, and beside itself on ten times the work. It makes its own
// inputs. Run it from the repository's root, with Miller (mlr) on the PATH:
//
//	go run ./bench
package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"

	"github.com/spf13/pflag"
)

// bareFormula is all that Miller is asked to do: the step a) value, and the rows that differ from it.
const bareFormula = `$strict = roundm(round(${Max Tune-up Power (mW)}) / max(5, round(${Distance (mm)})) * sqrt(${Frequency (MHz)} / 1000), 0.1);
filter abs($strict - $Result) > 1e-9`

// contest is sarcheck beside something else, and the most that it may take.
type contest struct {
	name         string
	ours, theirs []string
	maxRatio     float64
	maxMiB       float64 // or 0
}

func main() {
	runs := pflag.Int("runs", 5, "runs of each command, of which the median counts")
	keep := pflag.String("keep", "", "make the inputs in this folder, and leave them there")
	pflag.Parse()
	var err error
	// The steps that use memory run as processes of their own, since a child's peak starts at its parent's size.
	switch pflag.Arg(0) {
	case "make":
		err = makeInputs(pflag.Arg(1))
	case "loop":
		err = plainLoop(pflag.Arg(1))
	default:
		err = run(*runs, *keep)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(runs int, folder string) error {
	self, err := os.Executable()
	if folder == "" && err == nil {
		folder, err = os.MkdirTemp("", "sarcheck-bench")
		defer os.RemoveAll(folder)
	}
	if err != nil {
		return err
	}
	at := func(name string) string { return filepath.Join(folder, name) }
	sarcheck := at("sarcheck.exe")
	for _, step := range [][]string{{self, "make", folder}, {"go", "build", "-o", sarcheck, "./cmd/sarcheck"}} {
		if output, err := exec.Command(step[0], step[1:]...).CombinedOutput(); err != nil {
			return fmt.Errorf("%v: %w\n%s", step, err, output)
		}
	}
	audit := func(name string) []string {
		return []string{sarcheck, "--format", "csv", "--fail-on", "never", at(name)}
	}
	contests := []contest{
		{"300,000 rows, beside Miller", audit(longTable), []string{"mlr", "--csv", "put", bareFormula, at(longTable)}, 1, 450},
		{"2,000 workbooks, beside an excelize loop", audit(workbooks), []string{self, "loop", at(workbooks)}, 1, 100},
	}
	for _, s := range scalings {
		contests = append(contests, contest{fmt.Sprintf("%d %s, beside a tenth as many", 10*s.usual, s.what), audit(s.path(10)), audit(s.path(1)), 12, 0})
	}
	return judge(contests, runs)
}

func judge(contests []contest, runs int) error {
	fmt.Printf("%s %s/%s, %d cores, median of %d runs\n\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), runs)
	fmt.Println("| Work | sarcheck | The other | Ratio | Target |\n|---|---|---|---|---|")
	missed := false
	for _, c := range contests {
		ours, theirs, err := sideBySide(c.ours, c.theirs, runs)
		if err != nil {
			return fmt.Errorf("%s: %w", c.name, err)
		}
		ratio, target := ours.seconds/theirs.seconds, fmt.Sprintf("%g×", c.maxRatio)
		if c.maxMiB > 0 {
			target += fmt.Sprintf(", %g MiB", c.maxMiB)
		}
		if ratio > c.maxRatio || c.maxMiB > 0 && ours.mebibytes > c.maxMiB {
			target, missed = target+", missed", true
		}
		fmt.Printf("| %s | %s | %s | %.2f× | %s |\n", c.name, ours, theirs, ratio, target)
	}
	if missed {
		return errors.New("a target was missed")
	}
	return nil
}
