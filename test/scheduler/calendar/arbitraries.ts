import fc from "fast-check";

const MINUTE = 60_000;

export const texts = fc.oneof(
  fc.string({ unit: fc.constantFrom(...'ab ;,:=\\n"\n\té会😀'), maxLength: 120 }),
  fc.constantFrom("END:VEVENT", "x\nBEGIN:VEVENT", "=0D=0A", " padded "),
);

/** What a form could hold. Make them in the zone in which they are used. */
export const formFields = fc
  .record({
    summary: texts.map((text) => `S${text}`),
    notes: texts.filter((text) => !/^\s+$/.test(text)),
    location: texts.filter((text) => !/^\s+$/.test(text)),
    day: fc.integer({ min: 1, max: 730 }),
    minute: fc.oneof(fc.constant(0), fc.integer({ min: 4 * 60, max: 24 * 60 - 1 })),
    length: fc.oneof(fc.constantFrom(0, 1440), fc.nat(4000)),
    allDay: fc.boolean(),
    repeat: fc.constantFrom("none", "daily", "weekdays", "weekly", "fortnightly", "monthly", "yearly"),
    lasts: fc.option(fc.nat(400), { nil: undefined }),
    alarm: fc.option(fc.constantFrom(0, 5, 90, 1440), { nil: undefined }),
  })
  .map(({ day, minute, length, lasts, alarm, ...fields }) => {
    const start = new Date(2026, 0, day, 0, fields.allDay ? 0 : minute);
    const end = fields.allDay
      ? new Date(2026, 0, day + 1 + (length % 3))
      : new Date(+start + length * MINUTE);
    const ends = fields.repeat !== "none" && lasts !== undefined;
    return {
      ...fields,
      start,
      end,
      ...(ends && { until: new Date(2026, 0, day + lasts) }),
      ...(alarm !== undefined && { alarm }),
    };
  });
