package batch

import (
	"archive/zip"
	"errors"
	"slices"
	"strings"

	"sarcheck/internal/batch/zipname"
	"sarcheck/internal/grid"
)

// unpack puts its members in the place of each archive.
func unpack(files ...Input) []Input {
	var inputs []Input
	for _, file := range files {
		left := allowance{maxArchiveSize, maxMembers}
		members := membersOf(file, &left)
		if err := left.exceeded(); err != nil {
			members = []Input{file.refused(err)}
		}
		inputs = append(inputs, members...)
	}
	return inputs
}

func (in Input) refused(err error) Input {
	refused := unreadable(in.Path, err)
	refused.Source, refused.archive = in.Source, in.archive
	return refused
}

// membersOf returns the file itself if it is no archive. A named file of no known kind is tried as one.
func membersOf(file Input, left *allowance) []Input {
	kind := kindOf(file.Path)
	if kind != zipArchive && (kind != otherFile || file.found) {
		return []Input{file}
	}
	a := &archive{file: file}
	if a.depth() > maxDepth {
		return []Input{file.refused(errTooDeep)}
	}
	defer a.shut()
	reader, err := a.open()
	switch {
	case err != nil && kind == zipArchive:
		return []Input{file.refused(err)}
	case err != nil, slices.ContainsFunc(reader.File, marksOfficeFile):
		return []Input{file}
	}
	var inputs []Input
	for _, member := range sift(a.list(reader, left)) {
		if left.exceeded() != nil {
			break
		}
		inputs = append(inputs, membersOf(member, left)...)
	}
	if len(inputs) == 0 {
		return []Input{file.refused(errors.New("the archive holds no files"))}
	}
	return inputs
}

// marksOfficeFile is true of the parts that show a ZIP file to be a workbook or a document.
func marksOfficeFile(file *zip.File) bool {
	return file.Name == "[Content_Types].xml" || file.Name == "mimetype"
}

// list charges the allowance for the members that will be read.
func (a *archive) list(reader *zip.Reader, left *allowance) []Input {
	if left.members -= int64(len(reader.File)); left.members < 0 {
		return nil
	}
	var members []Input
	var paths relativePaths
	for i, name := range zipname.Decode(reader.File) {
		file := reader.File[i]
		if file.Mode().IsDir() || strings.HasSuffix(name, `\`) {
			continue
		}
		path, ok := paths.claim(name)
		if !ok {
			continue
		}
		member := Input{Path: a.file.Path + "/" + path, Source: a.file.Source, archive: a, read: func() ([]byte, error) { return a.member(i) }}
		if err := refusal(file, path); err != nil {
			member = member.refused(err)
		} else if isAudited(path) {
			left.bytes -= int64(file.UncompressedSize64)
		}
		members = append(members, member)
	}
	return members
}

// refusal says why a member is not unpacked at all.
func refusal(file *zip.File, path string) error {
	const encryptedFlag = 1
	switch {
	case file.Flags&encryptedFlag != 0:
		return errors.New("it is encrypted; unpack the archive with its password first")
	case !file.Mode().IsRegular():
		return errors.New("it is a link or a device, and not a file")
	case file.UncompressedSize64 > uint64(SizeLimit(path)):
		return TooLarge(path)
	}
	return nil
}

// attachments are the files within a PDF, which nest no deeper than archives do.
func (in Input) attachments(attached []grid.Attachment) []Input {
	var members []Input
	var paths relativePaths
	for _, attachment := range attached {
		name, ok := paths.claim(attachment.Name)
		member := Input{Path: in.Path + "/" + name, Source: in.Source, read: func() ([]byte, error) { return attachment.Data, nil }}
		switch {
		case !ok:
			continue
		case in.attached >= maxDepth:
			member = member.refused(errTooDeep)
		case attachment.Fault != "":
			member = member.refused(errors.New(attachment.Fault))
		}
		members = append(members, member)
	}
	members = inOrder(unpack(sift(members)...))
	for i := range members {
		members[i].attached = in.attached + 1
	}
	return members
}
