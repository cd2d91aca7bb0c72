package zipname

import (
	"archive/zip"
	"encoding/binary"
	"hash/crc32"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
)

func TestOneNameTellsItsCodePage(t *testing.T) {
	for page, names := range map[encoding.Encoding][]string{
		simplifiedchinese.GBK:   {"射频暴露评估.pdf", "RF报告.csv", "深圳/耳机.xlsx", "无线鼠标 FCC.pdf", "新建文件夹/a.csv"},
		traditionalchinese.Big5: {"射頻曝露評估.pdf", "測試報告.csv", "無線滑鼠/耳機.xlsx", "功率.csv"},
		japanese.ShiftJIS:       {"試験報告書.pdf", "ばく露評価.csv", "ワイヤレスマウス.xlsx", "計算表.csv"},
		korean.EUCKR:            {"시험성적서.pdf", "무선 마우스.csv", "RF 노출.xlsx"},
		charmap.CodePage437:     {"Prüfbericht.pdf", "évaluation RF.csv", "Größe.csv", "Exposición.pdf"},
		charmap.CodePage850:     {"Avaliação.pdf"},
		charmap.CodePage866:     {"Протокол испытаний.pdf", "отчет.csv"},
		charmap.Windows1252:     {"Prüfbericht.pdf"},
		unicode.UTF8:            {"射频.pdf", "Prüfbericht.pdf"},
	} {
		for _, name := range names {
			raw, err := page.NewEncoder().String(name)
			if err != nil {
				t.Fatal(err)
			}
			if got := Decode([]*zip.File{{FileHeader: zip.FileHeader{Name: raw, NonUTF8: true}}})[0]; got != name {
				t.Errorf("%s in %v was read as %s", name, page, got)
			}
		}
	}
}

func TestUnicodePathField(t *testing.T) {
	field := func(plain, name string) []byte {
		extra := []byte{0x75, 0x70, byte(5 + len(name)), 0, 1}
		return append(binary.LittleEndian.AppendUint32(extra, crc32.ChecksumIEEE([]byte(plain))), name...)
	}
	names := Decode([]*zip.File{
		{FileHeader: zip.FileHeader{Name: "??.csv", Extra: field("??.csv", "דוח.csv")}},
		{FileHeader: zip.FileHeader{Name: "renamed.csv", Extra: field("??.csv", "דוח.csv")}},
		{FileHeader: zip.FileHeader{Name: "cut.csv", Extra: field("cut.csv", "other.csv")[:8]}},
	})
	if names[0] != "דוח.csv" || names[1] != "renamed.csv" || names[2] != "cut.csv" {
		t.Errorf("got %q", names)
	}
}
