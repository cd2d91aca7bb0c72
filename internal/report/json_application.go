package report

import (
	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
)

type jsonApplication struct {
	FCCID      string                   `json:"fcc_id"`
	Folder     string                   `json:"folder"`
	Status     audit.Status             `json:"status"`
	Conclusion audit.Conclusion         `json:"conclusion"`
	Papers     []jsonPaper              `json:"papers"`
	Radios     []jsonRadio              `json:"radios"`
	Supplied   []jsonSupplied           `json:"supplied"`
	Findings   []jsonApplicationFinding `json:"findings"`
}

type jsonPaper struct {
	Path   string       `json:"path"`
	Kind   string       `json:"kind"`
	Read   bool         `json:"read"`
	FCCID  *string      `json:"fcc_id"`
	SHA256 *string      `json:"sha256"`
	Advice string       `json:"advice,omitempty"`
	CopyOf string       `json:"copy_of,omitempty"`
	Review []jsonReview `json:"review,omitempty"`
}

type jsonRadio struct {
	Label     string      `json:"label"`
	Low       *float64    `json:"low_mhz"`
	High      *float64    `json:"high_mhz"`
	Evaluated bool        `json:"evaluated"`
	Sources   []jsonQuote `json:"sources"`
	Rows      []jsonRowOf `json:"rows"`
	Claims    []jsonClaim `json:"claims"`
}

// jsonRowOf is an index into the rows of one of the files.
type jsonRowOf struct {
	Path string `json:"path"`
	Row  int    `json:"row"`
}

type jsonQuote struct {
	Path string `json:"path"`
	jsonPlace
}

func quoteJSON(q application.Quote) jsonQuote {
	return jsonQuote{q.Paper.Path, placeJSON(q.Paper.Book, q.Place)}
}

func quotesJSON(quotes []application.Quote) []jsonQuote { return each(quotes, quoteJSON) }

type jsonClaim struct {
	Input string `json:"input"`
	Value Number `json:"value"`
	jsonQuote
	Printed   string  `json:"printed"`
	Basis     string  `json:"basis"`
	Source    string  `json:"source"`
	Plane     *string `json:"plane"`
	Detector  *string `json:"detector"`
	Agreement string  `json:"agreement"`
}

func claimJSON(c application.Claim) jsonClaim {
	claim := jsonClaim{c.Input.ID(), Number(c.Value), quoteJSON(c.Quote()), c.Printed.String(), c.Basis.String(), c.Source.String(), nil, OrNull(c.Detector.String()), c.Mark.String()}
	if c.Input == filing.PowerInput {
		claim.Plane = new(c.Printed.Plane.String())
	}
	return claim
}

type jsonSupplied struct {
	Input string    `json:"input"`
	Value Number    `json:"value"`
	To    jsonQuote `json:"to"`
	From  jsonQuote `json:"from"`
}

type jsonApplicationFinding struct {
	jsonFinding
	Path       string      `json:"path"`
	Related    []jsonQuote `json:"related"`
	Recomputed *Evaluation `json:"recomputed"`
}

func applicationFindingJSON(f application.Finding) jsonApplicationFinding {
	finding := jsonApplicationFinding{findingJSON(f.Paper.Book, &f.Finding, f.Premises), f.Paper.Path, quotesJSON(f.Related), nil}
	if f.Recomputed != nil {
		finding.Recomputed = new(EvaluationOf(f.Recomputed))
	}
	return finding
}

func radioJSON(r *application.Radio) jsonRadio {
	label := r.Label
	if label == "" {
		label = r.Name()
	}
	rows := each(r.Rows, func(row application.Row) jsonRowOf { return jsonRowOf{row.Paper.Path, row.Index} })
	return jsonRadio{label, OrNull(float64(r.Low)), OrNull(float64(r.High)), r.Evaluated(), quotesJSON(r.Sources), rows, each(r.Claims, claimJSON)}
}

// AddApplication keeps the application's text until the files are all written.
func (j *jsonReport) AddApplication(a *application.Application) error {
	papers := each(a.Papers, func(p *application.Paper) jsonPaper {
		paper := jsonPaper{Path: p.Path, Kind: p.Kind.String(), Read: p.IsRead(), FCCID: OrNull(p.FCCID), SHA256: OrNull(p.SHA256), Advice: p.Unread}
		if p.CopyOf != nil {
			paper.CopyOf = p.CopyOf.Path
		} else if p.Result == nil {
			paper.Review = j.reviewJSON(FindingsIn(a, p))
		}
		return paper
	})
	j.within.add(a)
	supplied := each(a.Supplied, func(s application.Supplied) jsonSupplied {
		return jsonSupplied{s.Input.ID(), Number(s.Value), quoteJSON(s.To), quoteJSON(s.From)}
	})
	j.applications = append(j.applications, string(encode(j,
		jsonApplication{a.FCCID, a.Folder, a.Status(), a.Conclusion(), papers, each(a.Radios, radioJSON), supplied, each(a.Findings, applicationFindingJSON)})))
	return j.err
}

// each converts a list, and gives an empty one for nil, as JSON would make that null.
func each[From, To any](list []From, convert func(From) To) []To {
	converted := make([]To, len(list))
	for i, item := range list {
		converted[i] = convert(item)
	}
	return converted
}
