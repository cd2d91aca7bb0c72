package filing

import "strings"

// Role is the part that a figure plays in an evaluation.
type Role uint8

// The roles. Those from Measured to Used are the stages of one power.
const (
	NoRole Role = iota
	Label       // a mode or technology: text, and so never a Fact
	Channel
	Position
	Side // of the device, as an index of package vocab's sides
	Frequency
	BandLow
	BandHigh
	MeasuredAt // the frequency under which another table lists the same measurement

	Measured
	Nominal
	TuneUpMin
	TuneUpMax
	Averaged
	Used // what the lab put into its formula, or compared with its threshold

	Tolerance
	IncludedTolerance // said to be in the power already
	Duty
	OnShare // on-time over period, as it follows from the times that the lab gives
	Chains  // how many transmit at once, each at the power given
	Gain
	ArrayGain     // what several antennas, or an amplifier, add to the gain of one
	AllowedGain   // the highest that a host may use
	GainByMPE     // the highest that the MPE alone allows
	GainByService // the highest that the radio service's ERP or EIRP limit alone allows
	Loss
	TestRange // at which a field strength was measured
	Distance
	Root // √f as the lab printed it
	Tissue
	Population
	Portable // the device is declared to be used within 20 cm

	Result
	Limit
	Threshold
	Density
	DensityLimit
	SafeDistance
	FieldReading // E or H
	FieldLimit
	Ratio
	EstimatedSAR
	SAR
	SARLimit
	Total
	PeakRatio // SPLSR
	Verdict
	Ignored
)

var roleNames = [...]string{
	NoRole: "unknown", Label: "mode", Channel: "channel", Position: "position", Side: "side", FieldReading: "field-reading", FieldLimit: "field-limit", Frequency: "frequency",
	BandLow: "band-low", BandHigh: "band-high", MeasuredAt: "measured-at", Measured: "measured", Nominal: "nominal",
	TuneUpMin: "tune-up-min", TuneUpMax: "tune-up-max", Averaged: "time-averaged", Used: "power-used",
	Tolerance: "tolerance", IncludedTolerance: "included-tolerance", Duty: "duty-cycle", OnShare: "on-share", Chains: "chains", Gain: "gain",
	ArrayGain: "array-gain", AllowedGain: "allowed-gain", GainByMPE: "gain-by-mpe", GainByService: "gain-by-erp",
	Loss: "cable-loss", TestRange: "test-range", Distance: "distance", Root: "root", Tissue: "exposure",
	Population: "population", Portable: "portable", Result: "result", Limit: "limit", Threshold: "threshold", Density: "density",
	DensityLimit: "density-limit", SafeDistance: "safe-distance", Ratio: "ratio", EstimatedSAR: "estimated-sar",
	SAR: "sar", SARLimit: "sar-limit", Total: "sum", PeakRatio: "splsr", Verdict: "verdict", Ignored: "ignore",
}

func (r Role) String() string { return roleNames[r] }

// RoleCount is one more than the highest role.
const RoleCount = len(roleNames)

// Roles is a set of roles.
type Roles uint64

// Sets of roles that are asked about together.
const (
	Frequencies  Roles = 1<<Frequency | 1<<BandLow | 1<<BandHigh
	TuneUps      Roles = 1<<Nominal | 1<<TuneUpMin | 1<<TuneUpMax | 1<<Tolerance | 1<<IncludedTolerance
	Powers       Roles = 1<<Measured | 1<<Nominal | 1<<TuneUpMin | 1<<TuneUpMax | 1<<Averaged | 1<<Used
	AllowedGains Roles = 1<<AllowedGain | 1<<GainByMPE | 1<<GainByService
	// Outcomes are the figures whose presence makes an entry an evaluation.
	Outcomes Roles = 1<<Result | 1<<Threshold | 1<<Density | 1<<SafeDistance | 1<<FieldReading
)

// RolesOf makes a set.
func RolesOf(roles ...Role) Roles {
	var set Roles
	for _, role := range roles {
		set |= 1 << role
	}
	return set
}

// Has reports whether the set holds the role.
func (s Roles) Has(role Role) bool { return s&(1<<role) != 0 }

// Plane says where a power is taken: at the antenna's terminal, or in the air.
type Plane uint8

// The planes.
const (
	Conducted Plane = iota
	EIRP
	ERP
	Field
)

func (b Plane) String() string { return [...]string{"conducted", "EIRP", "ERP", "field strength"}[b] }

// Meaning is what a column or a labelled figure holds.
type Meaning struct {
	Role  Role
	Plane Plane
	Unit  Unit
}

func (m Meaning) String() string {
	text := m.Role.String()
	if m.Plane != Conducted {
		text += " " + m.Plane.String()
	}
	if m.Unit != NoUnit {
		text += " (" + m.Unit.String() + ")"
	}
	return text
}

// roleAliases are the other names by which a user may settle a column.
var roleAliases = []struct {
	name    string
	meaning Meaning
}{
	{"power", Meaning{Role: Measured}},
	{"tune-up", Meaning{Role: TuneUpMax}},
	{"eirp", Meaning{Role: Measured, Plane: EIRP}},
	{"erp", Meaning{Role: Measured, Plane: ERP}},
	{"field-strength", Meaning{Role: Measured, Plane: Field, Unit: DBuVPerM}},
}

// RoleNames lists what ParseRole accepts.
func RoleNames() []string {
	names := append([]string(nil), roleNames[Label:]...)
	for _, alias := range roleAliases {
		names = append(names, alias.name)
	}
	return names
}

// ParseRole returns the meaning that a name stands for, without a unit.
func ParseRole(name string) (Meaning, bool) {
	name = strings.ToLower(name)
	for role := Label; int(role) < RoleCount; role++ {
		if roleNames[role] == name {
			return Meaning{Role: role}, true
		}
	}
	for _, alias := range roleAliases {
		if alias.name == name {
			return alias.meaning, true
		}
	}
	return Meaning{}, false
}
