package paper

// topic is what a heading says that its section is about.
type topic uint8

const (
	// neutral headings, such as "Limit" and "Result", take the topic of the section that holds them.
	neutral topic = iota
	exposure
	description
	// apparatus is the lab's own matter, which gives nothing in any document.
	apparatus
	// otherTest is a measurement that the rules on exposure do not ask for.
	otherTest
)

// headingTopics are tried in order.
var headingTopics = []struct {
	topic   topic
	phrases phrases
}{
	{apparatus, phrasesOf(`contents, uncertaint*, equipment list, list of test equipment, list of equipment, test equipment*, equipment used,
		measuring equipment, measurement equipment, instrument*, support equipment, support unit*, auxiliary equipment, ancillary equipment,
		peripheral*, facility, facilities, accreditation*, laboratory, test location, testing location, test site, revision*, version,
		history, modified information, photo*, environmental condition*, test environment`)},
	{exposure, exposureCues},
	{otherTest, phrasesOf(`emission*, spurious, harmonic*, bandwidth, band edge*, bandedge*, spectral density, psd, dwell, occupancy, hopping,
		channel separation, frequency separation, frequency stability, restricted band*, antenna requirement*, disturbance*, immunity,
		electrostatic, power line, peak to average, dfs, release time, deactivation, 15 207, 15 209`)},
	// "Test description" is a step of a measurement, but "Device under test: description" is not.
	{description, phrasesOf(`under test description*`)},
	{neutral, phrasesOf(`test description*, measurement description*, setup description*, set up description*, method description*`)},
	{description, descriptionHeadings},
}

func topicOf(heading words) topic {
	for _, entry := range headingTopics {
		if heading.has(entry.phrases) {
			return entry.topic
		}
	}
	return neutral
}

// exposureCues are the words, citations and units that only a text on RF exposure has.
var exposureCues = phrasesOf(`exposure*, sar, mpe, specific absorption, radiation hazard, rf safety, test exclusion, routine evaluation,
	447498, 1 1307, 1 1310, 2 1091, 2 1093, rss 102, oet 65, bulletin 65, mw cm, w kg, pth, 暴露, 曝露`)

var descriptionHeadings = phrasesOf(`description*, general information, product information, device information, eut information, eut specification*,
	product specification*, technical specification*, technical information, technical data, equipment under test, device under test,
	product details, eut details, antenna information, tune up, tuneup, manufacturing tolerance`)

// sarTestWords are the apparatus of a SAR measurement.
var sarTestWords = phrasesOf(`phantom*, permittivity, conductivity, zoom scan, area scan, system check, system verification, system validation,
	simulating liquid*, simulant*, power drift, dasy*, probe calibration`)

// otherPapers are the titles of papers that quote the rules on exposure, and evaluate nothing.
var otherPapers = phrasesOf(`grant of equipment authorization`)

var testReportTitles = phrasesOf(`test report, measurement report, certification report, test data`)
