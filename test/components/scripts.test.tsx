import { Browser, Editbox, Label, TitleWindow } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test } from "vitest";

/** One message in each script, with a Latin name, a phone number and a percentage. A language model wrote them. */
const SAMPLES = {
  Arabic: ["سافرتُ إلى ", "Cape", "Town", " بخصم 25%. اتصل على +20 100 555 0123 (مساءً)."],
  Persian: ["فردا به ", "Cape", "Town", " می‌رویم، با ۲۵٪ تخفیف. شماره: +۹۸ ۲۱ ۵۵۵۵ ۰۱۲۳."],
  Urdu: ["ہم کل ", "Cape", "Town", " جائیں گے، 25% رعایت ہے۔ فون 0300 555 0123 پر کریں۔"],
  Hebrew: ["טסים אל ", "Cape", "Town", " בהנחה של 25%. התקשרו ל־03-555-0123 (בָּעֶרֶב)."],
  Hindi: ["हम कल ", "Cape", "Town", " जाएँगे, 25% छूट के साथ। फ़ोन: +९१ ९८५५५ ०१२३४। क्षत्रिय शृंखला"],
  Bengali: ["আমরা কাল ", "Cape", "Town", " যাব, ২৫% ছাড়ে। ফোন: +৮৮০ ১৫৫৫ ০১২৩৪৫। বৃষ্টির দিন"],
  Thai: ["พรุ่งนี้เช้าเราไปเที่ยว ", "Cape", "Town", " กับครอบครัวได้ส่วนลด 25% ที่นี่มีน้ำผึ้งป่าและปลาหมึก"],
  Vietnamese: ["Ổ Ẩn Ẵm: đến ", "Cape", "Town", " được giảm 25%. Hãy gọi +84 24 5555 0123 trước nhé."],
  Chinese: ["他在门口说“明天见”，我们去", "Cape", "Town", "，然后又说“早点来”就走了（优惠25%）。"],
};

test.each(Object.entries(SAMPLES))(
  "%s looks as it should in a Label, a field and a Browser",
  (name, [before, bold, italic, after]) => {
    const applet = renderApplet(
      () => (
        <TitleWindow title={name} dir={/Arabic|Persian|Urdu|Hebrew/.test(name) ? "rtl" : "ltr"}>
          <Label>
            {before}
            <Label bold>{bold}</Label> <Label italic>{italic}</Label>
            {after}
          </Label>
          <Editbox multiline defaultValue={`${before}${bold} ${italic}${after}`} />
          <Browser html={`${before}<b>${bold}</b> <i>${italic}</i>${after}`} />
        </TitleWindow>
      ),
      { height: 360 },
    );
    expect(applet).toMatchScreen(name.toLowerCase());
  },
);
