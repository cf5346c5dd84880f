export const DATE_WORDS = {
  dateDone: "Done",
  dateAdjust: "Adjust",
  dateClear: "Clear",
  dateMarked: "Marked",
  dateYear: "Year",
  dateMonth: "Month",
  dateDay: "Day",
  dateYearPlaceholder: "yyyy",
  dateMonthPlaceholder: "mm",
  dateDayPlaceholder: "dd",
  timeHour: "Hour",
  timeMinute: "Minute",
  timePeriod: "AM or PM",
  dateEmpty: "Empty",
  dateIncomplete: "Incomplete",
  dateImpossible: "No such date",
  /** `{limit}` stands for a date or a time. */
  dateTooEarly: "{limit} or later",
  dateTooLate: "{limit} or earlier",
};

export type DateWord = keyof typeof DATE_WORDS;
