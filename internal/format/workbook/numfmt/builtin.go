package numfmt

// builtIn holds the formats that a workbook names by id alone. Thousands marks,
// currencies and brackets are left out, as they are from any display.
var builtIn = func() map[int]Format {
	codes := map[string][]int{
		"0":         {1, 3, 5, 6, 37, 38, 41, 42, 59, 61},
		"0.00":      {2, 4, 7, 8, 39, 40, 43, 44, 60, 62},
		"0%":        {9, 67},
		"0.00%":     {10, 68},
		"0.00E+00":  {11},
		"0.0E+0":    {48},
		"# ?/?":     {12, 69},
		"# ??/??":   {13, 70},
		"d-mmm-yy":  {15},
		"d-mmm":     {16},
		"mmm-yy":    {17},
		"h:mm":      {18, 20, 32},
		"h:mm:ss":   {19, 21, 33},
		"mm:ss":     {45, 47},
		"[h]:mm:ss": {46},
		"yyyy-mm-dd": { // what these show depends on the reader's country
			14, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58,
			71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81,
		},
	}
	formats := map[int]Format{}
	for code, ids := range codes {
		for _, id := range ids {
			formats[id] = Parse(code)
		}
	}
	return formats
}()

// BuiltIn returns the format that an id stands for, or General.
func BuiltIn(id int) Format { return builtIn[id] }
