package serve

import (
	"bytes"
	"errors"
	"image/png"
	"net/http"
	"slices"
	"strconv"

	"sarcheck/internal/application"
	"sarcheck/internal/batch"
	"sarcheck/internal/format/pdf"
	"sarcheck/internal/grid"
	"sarcheck/internal/report/page"
	"sarcheck/internal/review"
)

const mostPictureBytes = 128 << 20

var errNoPage = refusal{http.StatusNotFound, errors.New("there is no such page")}

func isPDF(p *application.Paper) bool { return p.Book != nil && p.Book.Format == grid.PDF }

func (r *reading) hasPictures(d drop, p *application.Paper) bool {
	return isPDF(p) || r.scanWith(d, p.SHA256) != nil
}

// scanWith returns the upload that has a hash, if it is a picture that a browser shows.
func (r *reading) scanWith(d drop, sha256 string) []byte {
	at := slices.IndexFunc(d.Files, func(file review.Received) bool { return file.SHA256 == sha256 })
	if at < 0 || !slices.Contains([]string{"image/png", "image/jpeg", "image/gif", "image/bmp"}, http.DetectContentType(r.uploads[at].Content)) {
		return nil
	}
	return r.uploads[at].Content
}

// getPicture draws a page once. The findings' crops and the viewer both show that picture.
func (s *Server) getPicture(w http.ResponseWriter, r *http.Request, d drop) error {
	read, err := s.readingOf(r.Context(), d)
	if err != nil {
		return err
	}
	sha256 := r.PathValue("sha256")
	number, _ := strconv.Atoi(r.PathValue("page"))
	if scan := read.scanWith(d, sha256); scan != nil && number == 1 {
		return send(w, http.DetectContentType(scan), scan)
	}
	at := slices.IndexFunc(read.papers, func(p *batch.Paper) bool { return p.SHA256 == sha256 && isPDF(&p.Paper) })
	if answered, err := d.answered(""); at < 0 && err == nil {
		return s.getPicture(w, r, answered) // the paper may be carried from there
	}
	if at < 0 || number < 1 || number > len(read.papers[at].Book.Sheets[0].PageStarts) {
		return errNoPage
	}
	picture, err := s.pictures.get(d.ID()+"/"+sha256+"/"+strconv.Itoa(number), func() ([]byte, error) {
		return drawPage(read.papers[at].Book, number)
	})
	if err != nil {
		return err
	}
	return send(w, "image/png", picture)
}

func drawPage(book *grid.Book, number int) ([]byte, error) {
	images, err := pdf.Crops(book.Original, []grid.Box{page.WholePage(number)}, page.PixelsPerPoint)
	if err != nil {
		return nil, err
	}
	var encoded bytes.Buffer
	err = (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&encoded, images[0])
	return encoded.Bytes(), err
}
