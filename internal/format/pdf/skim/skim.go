// Package skim gets the letters of a PDF's pages without their places, at a tenth of the cost of loading them in PDFium.
//
// Skimmed text only tells which pages are worth reading. No figure is taken from it. It has a space wherever
// a word may end, which is often within a word too, and Unknown wherever there may be text that it lacks.
package skim

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/model"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"
)

// Unknown stands for a glyph that maps to no character, and for content that was not understood.
const Unknown = string(unicode.ReplacementChar)

const (
	// largestStream is in bytes, once decoded.
	largestStream = 16 << 20
	// mostText is for the whole file, in bytes.
	mostText = 32 << 20
	// deepest bounds the nesting of the page tree, and of forms.
	deepest = 32
)

var (
	errPageTree = errors.New("the page tree is damaged")
	errPanic    = errors.New("skimming panicked")
)

// Pages returns the text of each page. It gives up once ctx is done.
func Pages(ctx context.Context, pdf []byte) (texts []string, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			texts, err = nil, fmt.Errorf("%w: %v", errPanic, cause)
		}
	}()
	config := model.NewStatelessConfiguration()
	config.Offline, config.Limits.MaxDecodeBytes = true, largestStream
	parsed, err := pdfcpu.Read(ctx, bytes.NewReader(pdf), config)
	if err != nil {
		return nil, err
	}
	catalogue, err := parsed.Catalog()
	if err != nil {
		return nil, err
	}
	s := skimmer{objects: objects{parsed.XRefTable}, ctx: ctx, room: mostText, fonts: map[types.IndirectRef]*font{}, forms: map[types.IndirectRef]string{}}
	if err := s.walk(s.dict(catalogue["Pages"]), nil, 0); err != nil {
		return nil, err
	}
	return s.pages, nil
}

// skimmer holds what the pages of one file share.
type skimmer struct {
	objects
	ctx   context.Context
	pages []string
	// room is how many more bytes of text may be kept.
	room  int
	fonts map[types.IndirectRef]*font
	// forms has the text of each form XObject, such as a letterhead.
	forms map[types.IndirectRef]string
}

// walk skims the pages under a node of the page tree, which may inherit its resources.
func (s *skimmer) walk(node, resources types.Dict, depth int) error {
	if node == nil || depth > deepest {
		return errPageTree
	}
	if own := s.dict(node["Resources"]); own != nil {
		resources = own
	}
	if node["Kids"] == nil {
		s.pages = append(s.pages, s.page(node, resources))
		return s.ctx.Err()
	}
	for _, kid := range s.array(node["Kids"]) {
		if err := s.walk(s.dict(kid), resources, depth+1); err != nil {
			return err
		}
	}
	return nil
}

func (s *skimmer) page(page, resources types.Dict) string {
	streams := s.array(page["Contents"])
	if streams == nil && page["Contents"] != nil {
		streams = types.Array{page["Contents"]}
	}
	var content []byte
	for _, stream := range streams {
		part, ok := s.decoded(stream)
		if !ok || len(content) > largestStream {
			return Unknown
		}
		content = append(append(content, part...), '\n')
	}
	text := []string{s.textOf(content, resources, 0)}
	// What is typed into a form's field is read as part of the page.
	for _, annotation := range s.array(page["Annots"]) {
		for _, appearance := range s.appearances(s.dict(annotation)) {
			text = append(text, s.form(appearance, resources, 1))
		}
	}
	return strings.Join(text, "")
}

// appearances are the forms that may show an annotation: one, or one for each state of a check box.
func (o objects) appearances(annotation types.Dict) []types.Object {
	normal := o.dict(annotation["AP"])["N"]
	switch resolved := o.resolve(normal).(type) {
	case types.StreamDict:
		return []types.Object{normal}
	case types.Dict:
		return slices.Collect(maps.Values(resolved))
	}
	return nil
}

// keep counts text against the room that is left.
func (s *skimmer) keep(text string) string {
	if len(text) > s.room {
		return Unknown
	}
	s.room -= len(text)
	return text
}

// form returns the text that an XObject draws. A picture draws none.
func (s *skimmer) form(object types.Object, inherited types.Dict, depth int) string {
	reference, _ := object.(types.IndirectRef)
	if text, known := s.forms[reference]; known {
		return s.keep(text)
	}
	header := s.dict(object)
	if s.name(header["Subtype"]) == "Image" {
		return ""
	}
	content, ok := s.decoded(object)
	if !ok || depth > deepest || s.ctx.Err() != nil {
		return Unknown
	}
	resources := s.dict(header["Resources"])
	if resources == nil {
		return s.textOf(content, inherited, depth)
	}
	s.forms[reference] = s.textOf(content, resources, depth)
	return s.forms[reference]
}
