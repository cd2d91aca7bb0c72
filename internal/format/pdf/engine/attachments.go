package engine

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"sarcheck/internal/grid"
)

// readAttachments takes the files that are attached to the whole document, as those of a portfolio are.
func (f *fileReader) readAttachments() {
	for i := range f.countAttachments.count(f.document) {
		f.readAttachment(f.attachment.call(f.document, i))
	}
}

func (f *fileReader) readAttachment(handle uint64) {
	name := f.text(f.attachmentName, handle)
	name = name[strings.LastIndexAny(name, `/\`)+1:]
	file := grid.Attachment{Name: cmp.Or(name, fmt.Sprint("attachment ", len(f.file.Attachments)+1))}
	file.Data, file.Fault = f.attachedBytes(handle)
	// One file may be listed for the document and pinned to a page as well.
	isSame := func(other grid.Attachment) bool { return other.Name == file.Name && bytes.Equal(other.Data, file.Data) }
	if !slices.ContainsFunc(f.file.Attachments, isSame) {
		f.file.Attachments = append(f.file.Attachments, file)
	}
}

func (f *fileReader) attachedBytes(handle uint64) (data []byte, fault string) {
	const pastTotal = "the PDF's attachments are larger than the limit of 512 MB in all; save this one as a file of its own"
	if f.attached > grid.MaxUnpacked {
		return nil, pastTotal
	}
	if f.attachmentData.call(handle, 0, 0, f.scratch) == 0 {
		return nil, "the PDF names this attachment but does not hold it; ask the lab for the file"
	}
	size := uint64(f.memory.uint(f.scratch, 0))
	if size > grid.MaxFileSize {
		return nil, grid.ErrFileTooLarge.Error()
	}
	if f.attached += int(size); f.attached > grid.MaxUnpacked {
		return nil, pastTotal
	}
	return f.filled(size, func(buffer uint64) { f.attachmentData.call(handle, buffer, size, f.scratch) }), ""
}
