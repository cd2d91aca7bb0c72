package skim

import (
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/model"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"
)

// objects follows references. An object that is missing, or of another type than is asked for, gives the zero value.
type objects struct{ table *model.XRefTable }

func (o objects) resolve(object types.Object) types.Object {
	resolved, err := o.table.Dereference(object)
	if err != nil {
		return nil
	}
	return resolved
}

// dict also gives the dictionary of a stream.
func (o objects) dict(object types.Object) types.Dict {
	switch resolved := o.resolve(object).(type) {
	case types.Dict:
		return resolved
	case types.StreamDict:
		return resolved.Dict
	}
	return nil
}

func (o objects) array(object types.Object) types.Array {
	array, _ := o.resolve(object).(types.Array)
	return array
}

func (o objects) name(object types.Object) types.Name {
	name, _ := o.resolve(object).(types.Name)
	return name
}

func (o objects) decoded(object types.Object) (content []byte, ok bool) {
	stream, ok := o.resolve(object).(types.StreamDict)
	if !ok || stream.DecodeWithLimit(largestStream) != nil {
		return nil, false
	}
	return stream.Content, true
}
