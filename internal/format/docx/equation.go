package docx

import (
	"cmp"
	"strings"

	"sarcheck/internal/format/ooxml"
	"sarcheck/internal/format/styled"
	"sarcheck/internal/grid"
)

// Equation writes the equation at which a scan stands on a line. A workbook's text boxes hold the same markup.
func Equation(s *ooxml.Scanner, element ooxml.Element) string {
	return (&reader{Scanner: s}).readEquation(element)
}

// readEquation writes one of Word's equations on a line: (P)/(d)×√(f).
func (r *reader) readEquation(element ooxml.Element) string {
	if element.Name() == "oMath" {
		return r.readMath()
	}
	return strings.Join(r.readConstruct().parts["oMath"], "\n")
}

// readMath reads runs and constructs that stand side by side.
func (r *reader) readMath() string {
	var text strings.Builder
	afterFraction := false
	for element := range r.content() {
		name := element.Name()
		var piece string
		if name == "r" {
			piece = r.readMathRun()
		} else if write, ok := constructs[name]; ok {
			piece = write(r.readConstruct())
		}
		if piece == "" {
			continue
		}
		// Without a sign, (P)/(d)√(f) could be read with the root below the bar.
		if afterFraction && name != "r" {
			text.WriteString("×")
		}
		if text.WriteString(piece); text.Len() > ooxml.MaxToken {
			r.Fail(ooxml.ErrLongToken)
		}
		afterFraction = name == "f"
	}
	return text.String()
}

func (r *reader) readMathRun() string {
	var text strings.Builder
	for element := range r.content() {
		text.WriteString(r.readCharacters(element, font{}))
	}
	return text.String()
}

// construct is a fraction, root, bracket or the like.
type construct struct {
	// parts are its operands by element name, such as "num" and "den".
	parts map[string][]string
	// settings are its properties by element name, such as "begChr".
	settings map[string]string
}

func (r *reader) readConstruct() construct {
	c := construct{parts: map[string][]string{}, settings: map[string]string{}}
	for element := range r.content() {
		switch name := element.Name(); {
		case strings.HasSuffix(name, "Pr"):
			for setting := range r.Children() {
				c.settings[setting.Name()] = setting.Attribute("val")
			}
		case name == "mr": // a row of a matrix
			c.parts["e"] = append(c.parts["e"], strings.Join(r.readConstruct().parts["e"], " "))
		default:
			r.count("")
			c.parts[name] = append(c.parts[name], r.readMath())
		}
	}
	return c
}

func (c construct) part(name string) string { return strings.Join(c.parts[name], " ") }

// setting tells a sign that is set to nothing from one that is left at its default.
func (c construct) setting(name, byDefault string) string {
	if value, ok := c.settings[name]; ok {
		return value
	}
	return byDefault
}

// constructs write each kind of construct, by element name.
var constructs = map[string]func(construct) string{
	"f": fraction, "rad": root, "d": brackets, "func": function, "nary": series,
	"sSup": scripts, "sSub": scripts, "sSubSup": scripts,
	"eqArr": stack, "m": stack,
	"acc": base, "bar": base, "box": base, "borderBox": base, "groupChr": base, "limLow": base, "limUpp": base, "sPre": base,
}

func base(c construct) string { return c.part("e") }

func stack(c construct) string { return strings.Join(c.parts["e"], "\n") }

func fraction(c construct) string {
	if c.part("num") == "" && c.part("den") == "" {
		return "" // its content was deleted
	}
	return "(" + c.part("num") + ")/(" + c.part("den") + ")"
}

func root(c construct) string {
	if degree := cmp.Or(strings.TrimSpace(c.part("deg")), "2"); degree != "2" {
		return "(" + base(c) + ")^(1/" + degree + ")"
	}
	return "√(" + base(c) + ")"
}

func brackets(c construct) string {
	return c.setting("begChr", "(") + strings.Join(c.parts["e"], c.setting("sepChr", "|")) + c.setting("endChr", ")")
}

func function(c construct) string {
	argument := base(c)
	if !strings.HasPrefix(argument, "(") {
		argument = "(" + argument + ")"
	}
	return c.part("fName") + argument
}

// series leaves out the bounds of a sum, whose "i=1" would read as a figure.
func series(c construct) string { return c.setting("chr", "∫") + " " + base(c) }

func scripts(c construct) string {
	return base(c) + styled.Subscript(c.part("sub")) + grid.Superscript(c.part("sup"))
}
