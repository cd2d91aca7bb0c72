package filing

import "sarcheck/internal/exposure"

// FieldKind says which field a reading or its limit is of.
func (f *Fact) FieldKind() exposure.FieldKind {
	if f.Unit == VPerM {
		return exposure.Electric
	}
	return exposure.Magnetic
}
