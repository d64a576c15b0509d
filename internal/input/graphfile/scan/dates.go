package scan

import (
	"regexp"
	"strconv"
	"strings"
	"time"
)

// IsISODate reports whether the text is a date such as 2004-03-11 10:30:00, or the start of one.
var IsISODate = regexp.MustCompile(`^\d{4}(?:-\d\d(?:-\d\d(?:[ T]\d\d:\d\d(?::\d\d)?)?)?)?$`).MatchString

var (
	dateAndTime = regexp.MustCompile(`(?i)^(.*?)(?:,?[ T](\d\d?:\d\d(?::\d\d)?)[.\d]* ?([AP]M)?(?:Z|UTC|[+-][\d:]+)?)?$`)
	dayAndMonth = regexp.MustCompile(`^(\d\d?)([-/.])(\d\d?)[-/.](\d\d(?:\d\d)?)$`)
	dateLayouts = []string{
		"2006-1-2", "2006/1/2", "2006.1.2", "20060102", "2-Jan-2006", "2-Jan-06", "2 Jan 2006", "2 January 2006",
		"Jan 2, 2006", "January 2, 2006", "Jan 2 2006", "January 2 2006",
	}
)

// Dates reads the dates of one file. Whether 03/04/2004 has the day first shows only in another, such as 13/04/2004.
type Dates struct {
	DayFirst bool // the order to take

	doubtful                 string // the first date that has both readings
	isDayFirst, isMonthFirst bool   // some date has only that reading
}

// ISO spells a date or a Unix time as 2004-03-11 10:30:00. A time zone is dropped.
func (d *Dates) ISO(text string) (iso string, ok bool) {
	if n, isNumber := Whole(text); isNumber && n >= 1e11 {
		return time.UnixMilli(n).UTC().Format(time.DateTime), true
	} else if isNumber && n >= 1e8 {
		return time.Unix(n, 0).UTC().Format(time.DateTime), true
	} else if day, err := time.Parse(time.DateOnly, text); err == nil {
		return day.Format(time.DateTime), true
	}
	parts := dateAndTime.FindStringSubmatch(text)
	if parts == nil {
		return "", false
	}
	layouts, clock := dateLayouts, ""
	if match := dayAndMonth.FindStringSubmatch(parts[1]); match != nil {
		layouts = []string{strings.ReplaceAll(d.order(match), "/", match[2]) + "2006"[4-len(match[4]):]}
	}
	if parts[2] != "" {
		clock = " 15:04:05"[:3*strings.Count(parts[2], ":")+3]
		if parts[3] != "" {
			clock = strings.Replace(clock, "15", "3", 1) + "PM"
		}
		parts[1] += " " + parts[2] + strings.ToUpper(parts[3])
	}
	for _, layout := range layouts {
		if moment, err := time.Parse(layout+clock, parts[1]); err == nil {
			return moment.Format(time.DateTime), true
		}
	}
	return "", false
}

func (d *Dates) order(match []string) (layout string) {
	first, _ := strconv.Atoi(match[1])
	second, _ := strconv.Atoi(match[3])
	hasDayFirst := first > 12 || match[2] == "." && second <= 12
	d.isDayFirst, d.isMonthFirst = d.isDayFirst || hasDayFirst, d.isMonthFirst || second > 12
	if !hasDayFirst && second <= 12 && first != second && d.doubtful == "" {
		d.doubtful = match[0]
	}
	if hasDayFirst || d.DayFirst && second <= 12 {
		return "2/1/"
	}
	return "1/2/"
}

// Doubt returns a date with two readings that the others do not settle, or "".
func (d *Dates) Doubt() string {
	if d.isDayFirst != d.isMonthFirst {
		return ""
	}
	return d.doubtful
}

// WereMisread reports whether the dates must be read again with DayFirst.
func (d *Dates) WereMisread() bool { return d.doubtful != "" && d.isDayFirst && !d.DayFirst }
