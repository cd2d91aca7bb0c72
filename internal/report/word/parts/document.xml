{{define "text"}}<w:t xml:space="preserve">{{xml .}}</w:t>{{end}}

{{- define "table"}}
<w:tbl>
<w:tblPr><w:tblStyle w:val="Figures"/><w:tblW w:w="0" w:type="auto"/><w:tblInd w:w="520" w:type="dxa"/></w:tblPr>
<w:tblGrid>{{range index . 0}}<w:gridCol w:w="2100"/>{{end}}</w:tblGrid>
{{- range $line, $cells := .}}
<w:tr><w:trPr><w:cantSplit/>{{if eq $line 0}}<w:tblHeader/>{{end}}</w:trPr>
{{- range $cells}}
<w:tc><w:p><w:pPr><w:pStyle w:val="Cell"/></w:pPr><w:r>{{if eq $line 0}}<w:rPr><w:b/></w:rPr>{{end}}{{template "text" .}}</w:r></w:p></w:tc>
{{- end}}
</w:tr>
{{- end}}
</w:tbl>
{{- end -}}

<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:body>
{{- range $sheet := .}}
<w:p><w:pPr><w:pStyle w:val="Heading1"/>{{if gt .List 1}}<w:pageBreakBefore/>{{end}}</w:pPr><w:r>{{template "text" .Heading}}</w:r></w:p>
<w:p><w:r>{{template "text" .Opening}}</w:r></w:p>
{{- range .Comments}}{{range $i, $block := .}}
{{- if .Table}}{{template "table" .Table}}{{else}}
<w:p><w:pPr><w:pStyle w:val="Comment"/>{{if eq $i 0}}<w:numPr><w:ilvl w:val="0"/><w:numId w:val="{{$sheet.List}}"/></w:numPr>{{end}}</w:pPr>
{{- with .Title}}<w:r><w:rPr><w:b/></w:rPr>{{template "text" printf "%s " .}}</w:r>{{end}}<w:r>{{template "text" .Text}}</w:r></w:p>
{{- end}}
{{- end}}{{end}}
<w:p><w:pPr><w:pStyle w:val="Closing"/></w:pPr><w:r>{{template "text" .Closing}}</w:r></w:p>
{{- end}}
<w:sectPr><w:pgSz w:w="12240" w:h="15840"/><w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="720" w:footer="720" w:gutter="0"/></w:sectPr>
</w:body>
</w:document>
