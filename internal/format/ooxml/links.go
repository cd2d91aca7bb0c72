package ooxml

import (
	"net/url"
	"path"
	"strings"
)

// Link is a relationship from one part to another.
type Link struct {
	ID   string
	Kind string // the last word of its type, such as "styles"
	Part string
}

// Links returns the links of a part, or for "" those of the whole archive.
func (a *Archive) Links(from string) ([]Link, error) {
	folder, file := path.Split(from)
	name := folder + "_rels/" + file + ".rels"
	if !a.Has(name) {
		return nil, nil
	}
	var links []Link
	err := a.Scan(name, func(s *Scanner) {
		for element := range s.Children() {
			target := strings.ReplaceAll(element.Attribute("Target"), `\`, "/")
			if !strings.HasPrefix(target, "/") {
				target = path.Join(folder, target)
			}
			if plain, err := url.PathUnescape(target); err == nil && !a.Has(target) {
				target = plain
			}
			links = append(links, Link{ID: element.Attribute("Id"), Kind: path.Base(element.Attribute("Type")), Part: target})
			if len(links) > maxLinks {
				s.Fail(Damaged(name + " lists too many parts"))
			}
		}
	})
	return links, err
}

// MainPart returns the part that the archive names as its document, or "".
func (a *Archive) MainPart() string {
	// Without readable links the caller falls back on the usual names.
	links, _ := a.Links("")
	for _, link := range links {
		if link.Kind == "officeDocument" {
			return partKey(link.Part)
		}
	}
	return ""
}
