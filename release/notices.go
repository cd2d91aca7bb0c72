package main

import (
	"bytes"
	"embed"
	"encoding/json"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
)

// pdfiumNotices are those of PDFium and the libraries built into its WebAssembly,
// which go-pdfium does not ship. pdfium/README.md says how to renew them.
//
//go:embed pdfium/*.txt
var pdfiumNotices embed.FS

const (
	pdfiumModule = "github.com/klippa-app/go-pdfium"
	// pdfiumVersion is the one against which the notices were checked.
	pdfiumVersion = "v1.21.5"
)

// component is something that the binary embeds.
type component struct {
	name string
	// folders may hold its licence files: its root, and those of its linked packages.
	folders map[string]bool
}

// noticesFor gathers the licence notices of all that one platform's binary embeds.
func noticesFor(system, architecture string) ([]byte, error) {
	components, err := linked(system, architecture)
	if err != nil {
		return nil, fmt.Errorf("listing what is linked for %s/%s: %w", system, architecture, err)
	}
	var notices bytes.Buffer
	notices.WriteString("sarcheck embeds the software below, each under its own licence.\n")
	for _, c := range components {
		if err := c.writeNotices(&notices); err != nil {
			return nil, err
		}
	}
	return notices.Bytes(), nil
}

// linked returns Go itself and each module that has a package in the binary.
func linked(system, architecture string) ([]component, error) {
	goInfo, err := goFor(system, architecture, "env", "GOVERSION", "GOROOT").Output()
	if err != nil {
		return nil, err
	}
	listed, err := goFor(system, architecture, "list", "-deps", "-json=Dir,EmbedFiles,Module", command).Output()
	if err != nil {
		return nil, err
	}
	version, root, _ := strings.Cut(strings.TrimSpace(string(goInfo)), "\n")
	components := []component{{"Go " + strings.TrimPrefix(version, "go"), map[string]bool{root: true}}}
	modules := map[string]map[string]bool{}
	for packages := json.NewDecoder(bytes.NewReader(listed)); packages.More(); {
		var p listedPackage
		if err := packages.Decode(&p); err != nil {
			return nil, err
		}
		if p.Module == nil || p.Module.Main {
			continue
		}
		if err := p.checkEmbedded(); err != nil {
			return nil, err
		}
		name := p.Module.Path + " " + p.Module.Version
		if modules[name] == nil {
			modules[name] = map[string]bool{p.Module.Dir: true}
		}
		modules[name][p.Dir] = true
	}
	for _, name := range slices.Sorted(maps.Keys(modules)) {
		components = append(components, component{name, modules[name]})
	}
	return components, nil
}

// listedPackage is what is needed of the output of go list. The standard library has no Module.
type listedPackage struct {
	Dir        string
	EmbedFiles []string
	Module     *listedModule
}

type listedModule struct {
	Path, Version, Dir string
	Main               bool
}

// checkEmbedded refuses a file, such as a font, that may be under another licence than the module that embeds it.
func (p listedPackage) checkEmbedded() error {
	for _, name := range p.EmbedFiles {
		if p.Module.Path != pdfiumModule || name != "pdfium.wasm" {
			return fmt.Errorf("%s embeds %s, for which the release has no notice", p.Module.Path, name)
		}
	}
	return nil
}

var noticeName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)([-_][\w-]+)?(\.(txt|md))?$`)

// writeNotices fails rather than ship a component without its licence.
func (c component) writeNotices(notices *bytes.Buffer) error {
	before := notices.Len()
	for _, folder := range slices.Sorted(maps.Keys(c.folders)) {
		title := func(name string) string { return c.name + ": " + name }
		if err := writeFiles(notices, os.DirFS(folder), noticeName.MatchString, title); err != nil {
			return fmt.Errorf("%s: %w", c.name, err)
		}
	}
	switch module, version, _ := strings.Cut(c.name, " "); {
	case notices.Len() == before:
		return fmt.Errorf("%s has no licence file", c.name)
	case module != pdfiumModule:
		return nil
	case version != pdfiumVersion:
		return fmt.Errorf("the notices in release/pdfium are for %s, not %s; see the README there", pdfiumVersion, c.name)
	}
	return writePDFiumNotices(notices)
}

func writePDFiumNotices(notices *bytes.Buffer) error {
	folder, err := fs.Sub(pdfiumNotices, "pdfium")
	if err != nil {
		return err
	}
	title := func(name string) string { return strings.TrimSuffix(name, ".txt") + ", in the PDF engine" }
	return writeFiles(notices, folder, func(string) bool { return true }, title)
}

func writeFiles(notices *bytes.Buffer, folder fs.FS, wanted func(name string) bool, title func(name string) string) error {
	entries, err := fs.ReadDir(folder, ".")
	if err != nil {
		return err
	}
	for _, entry := range entries {
		if entry.IsDir() || !wanted(entry.Name()) {
			continue
		}
		text, err := fs.ReadFile(folder, entry.Name())
		if err != nil {
			return err
		}
		fmt.Fprintf(notices, "\n\n##### %s\n\n%s", title(entry.Name()), text)
	}
	return nil
}
