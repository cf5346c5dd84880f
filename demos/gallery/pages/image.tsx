import { For, type JSX } from "solid-js";
import { Column, Image, Label, Row, Softkey, TitleWindow, useTheme, type ImageFit } from "solid-responder";
import { useKept } from "../kept.js";
import { useText } from "../text.js";

const SUNSET_SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="300" height="100">
  <linearGradient id="sky" x2="0" y2="1"><stop stop-color="#3b4a9e"/><stop offset="1" stop-color="#ffb070"/></linearGradient>
  <rect width="300" height="100" fill="url(#sky)"/><circle cx="170" cy="52" r="20" fill="#fff1c2"/>
  <path d="M0 75l55-40 50 38 30-16 60 28 50-42 55 36v21H0z" fill="#4a3f78"/>
  <path d="M0 88l80-16 90 18 70-12 60 12v10H0z" fill="#221f45"/></svg>`;

export const SUNSET = `data:image/svg+xml;base64,${btoa(SUNSET_SVG)}`;

const FITS: readonly ImageFit[] = ["cover", "contain", "fill", "none"];
const NOT_A_PICTURE = new Uint8Array(8);

export function ImagePage(): JSX.Element {
  const t = useText();
  const theme = useTheme();
  const [turns, setTurns] = useKept("fit", 0);
  const fit = () => FITS[turns() % FITS.length] ?? "cover";
  const states = () => [
    { src: undefined, alt: t("Loading", "読み込み中", "लोड हो रहा है", "جارٍ التحميل") },
    { src: NOT_A_PICTURE, alt: t("Lost photo", "写真なし", "खोई फ़ोटो", "صورة مفقودة") },
  ];
  return (
    <TitleWindow title={t("Image", "画像", "चित्र", "صورة")}>
      <Column grow gap={2}>
        <Image
          src={SUNSET}
          alt={t("Sunset over hills", "山に沈む夕日", "पहाड़ियों पर सूर्यास्त", "غروب فوق التلال")}
          fit={fit()}
          grow
          height={theme().sizes.row}
        />
        <Label fontSize={theme().sizes.smallFont} color={theme().colors.mutedText} textAlign="center">
          {`fit="${fit()}"`}
        </Label>
      </Column>
      <Row gap={theme().sizes.space}>
        <For each={states()}>
          {({ src, alt }) => <Image src={src} alt={alt} grow width={0} height={theme().sizes.row * 2} />}
        </For>
      </Row>
      <Softkey slot="center" onPress={() => setTurns(turns() + 1)}>
        {t("Fit", "表示切替", "फ़िट", "ملاءمة")}
      </Softkey>
    </TitleWindow>
  );
}
