package workbook

import (
	"strings"

	"github.com/xuri/excelize/v2"
)

// maxFallbackFormats bounds the cost of NewStyle, which searches all earlier styles.
const maxFallbackFormats = 256

// fallbackFormatter has excelize display dates, fractions and other formats that
// are no plain figure. It uses a scratch workbook in memory, made on first use,
// because asking about a cell of the real one would load its whole sheet.
type fallbackFormatter struct {
	date1904 bool
	scratch  *excelize.File
	styleIDs map[string]int
}

func (f *fallbackFormatter) format(number float64, code string) (string, bool) {
	const sheet, cell = "Sheet1", "A1"
	id, ok := f.styleID(code)
	if !ok || f.scratch.SetCellFloat(sheet, cell, number, -1, 64) != nil || f.scratch.SetCellStyle(sheet, cell, cell, id) != nil {
		return "", false
	}
	text, err := f.scratch.GetCellValue(sheet, cell)
	return text, err == nil && strings.TrimSpace(text) != ""
}

func (f *fallbackFormatter) styleID(code string) (int, bool) {
	if f.scratch == nil {
		f.scratch, f.styleIDs = excelize.NewFile(), map[string]int{}
		// This fails only on properties other than the one that is set.
		_ = f.scratch.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &f.date1904})
	}
	if id, ok := f.styleIDs[code]; ok || len(f.styleIDs) == maxFallbackFormats {
		return id, ok
	}
	id, err := f.scratch.NewStyle(&excelize.Style{CustomNumFmt: &code})
	if err != nil {
		return 0, false
	}
	f.styleIDs[code] = id
	return id, true
}

func (f *fallbackFormatter) close() {
	if f.scratch != nil {
		f.scratch.Close()
	}
}
