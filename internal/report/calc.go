package report

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"math"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
)

// Calculations prints one evaluation under each method, and the gain that its radio service allows unless that is nil.
func Calculations(w io.Writer, calculations []audit.Calculation, service *audit.ServiceGain) error {
	out, in := bufio.NewWriter(w), calculations[0].Inputs
	fmt.Fprintf(out, "%g MHz, %s mW (%.2f dBm), EIRP %s mW, %s mm; %s, %s\n", in.Frequency, audit.Brief(in.Power), in.Power.DBm(),
		audit.Brief(in.EIRP), audit.Brief(in.Distance), in.Tissue, in.Population)
	for i := range calculations {
		c := &calculations[i]
		fmt.Fprintf(out, "\n%s  %s  %s\n  %s\n", c.Method.ID, outcomeWords[c.Outcome], c.Method.Clause, c.Working())
		fmt.Fprintf(out, "  headroom %s dB; passes up to %s mW (%s dBm)", filing.Fixed(float64(c.Headroom), 2), audit.Brief(c.HighestPower),
			filing.Fixed(math.Floor(100*float64(c.HighestPower.DBm())+1e-9)/100, 2))
		if audit.Known(c.LeastDistance) {
			fmt.Fprintf(out, ", or at this power from %s mm", audit.Brief(c.LeastDistance))
		}
		out.WriteByte('\n')
		if audit.Known(c.HighestGain) {
			fmt.Fprintf(out, "  highest gain %s dBi, cable loss included\n", filing.Fixed(float64(c.HighestGain), 2))
		}
	}
	if service != nil {
		fmt.Fprintf(out, "\nFor a cellular mobile, %s allows %s: highest gain %s dBi. The lesser gain holds.\n", service.Clause, service.Text, filing.Fixed(float64(service.Gain), 2))
	}
	return out.Flush()
}

// CalculationsJSON writes the same as JSON.
func CalculationsJSON(w io.Writer, calculations []audit.Calculation, service *audit.ServiceGain) error {
	type method struct {
		Evaluation
		HighestPower  Number `json:"max_power_mw"`
		LeastDistance Number `json:"min_distance_mm"`
		HighestGain   Number `json:"max_gain_dbi"`
	}
	type serviceLimit struct {
		Clause      string `json:"clause"`
		Limit       string `json:"limit"`
		HighestGain Number `json:"max_gain_dbi"`
	}
	document := struct {
		Schema  int           `json:"schema"`
		Methods []method      `json:"methods"`
		Service *serviceLimit `json:"service_limit"`
	}{Schema: Schema}
	if service != nil {
		document.Service = &serviceLimit{service.Clause, service.Text, Number(service.Gain)}
	}
	for i := range calculations {
		c := &calculations[i]
		document.Methods = append(document.Methods, method{EvaluationOf(&c.Row), Number(c.HighestPower), Number(c.LeastDistance), Number(c.HighestGain)})
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	return encoder.Encode(document)
}
