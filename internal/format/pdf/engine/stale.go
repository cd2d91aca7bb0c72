package engine

import (
	"slices"

	"github.com/klippa-app/go-pdfium/requests"
)

// dropStaleNotes removes what the authors of some new notes wrote before, in a copy that has come back edited.
func (d document) dropStaleNotes(fresh []Note) {
	pages := must(d.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: d.handle})).PageCount
	for number := range int32(pages) {
		page, _, err := d.page(number + 1)
		if err != nil {
			continue
		}
		for i := must(d.FPDFPage_GetAnnotCount(&requests.FPDFPage_GetAnnotCount{Page: page})).Count - 1; i >= 0; i-- {
			if author := d.authorOf(page, i); author != "" && slices.ContainsFunc(fresh, func(n Note) bool { return n.Author == author }) {
				must(d.FPDFPage_RemoveAnnot(&requests.FPDFPage_RemoveAnnot{Page: page, Index: i}))
			}
		}
	}
}

// authorOf is empty for an annotation that has none, or is damaged.
func (d document) authorOf(page requests.Page, index int) string {
	found, err := d.FPDFPage_GetAnnot(&requests.FPDFPage_GetAnnot{Page: page, Index: index})
	if err != nil {
		return ""
	}
	defer annotation{d.library, found.Annotation}.close()
	author, err := d.FPDFAnnot_GetStringValue(&requests.FPDFAnnot_GetStringValue{Annotation: found.Annotation, Key: "T"})
	if err != nil {
		return ""
	}
	return author.Value
}
