import { mdiHeart, mdiShareVariant } from "@mdi/js";
import { Button, Icon, Label, Row, TitleWindow, useTheme } from "solid-responder";
import { useKept } from "../kept.js";
import { createNotice } from "../notice.js";
import { useText } from "../text.js";

export function TextPage() {
  const t = useText();
  const theme = useTheme();
  const [likes, setLikes] = useKept("likes", 3);
  const notice = createNotice();
  const long = () =>
    t(
      "A line that is much too long for this screen",
      "この画面には長すぎて入りきらない一行の文章です",
      "इस स्क्रीन के लिए बहुत ज़्यादा लंबी एक पंक्ति का उदाहरण",
      "سطر أطول بكثير من أن تتسع له هذه الشاشة الصغيرة",
    );
  return (
    <TitleWindow title={t("Text and buttons", "文字とボタン", "पाठ और बटन", "نصوص وأزرار")}>
      <Label>
        {t("Labels wrap, with ", "折り返す文に", "पाठ में ", "نص فيه ")}
        <Label bold>{t("bold", "太字", "मोटे", "خط عريض")}</Label>
        {t(" and ", "や", " और ", " و")}
        <Label italic color={theme().colors.danger}>
          {t("colour", "色", "रंगीन", "لون")}
        </Label>
        {t(". Call ", "。電話 ", " शब्द। फ़ोन ", ". اتصل على ")}
        {/* No-break spaces keep the number on one line. */}
        {"+1\u00a0555\u00a00100"}
      </Label>
      <Label lines={1} color={theme().colors.mutedText}>
        {long()}
      </Label>
      <Label marquee>{long()}</Label>
      <Row gap={theme().sizes.space} align="center">
        <Button grow onPress={() => setLikes(likes() + 1)}>
          {t("Like", "いいね", "पसंद", "إعجاب")}
        </Button>
        <Button
          icon={mdiShareVariant}
          label={t("Share", "共有", "साझा करें", "مشاركة")}
          onPress={() => notice.show(t("Shared", "共有しました", "साझा किया", "تمت المشاركة"))}
        />
        <Icon icon={mdiHeart} color={theme().colors.danger} />
        <Label>{likes()}</Label>
      </Row>
      <Button disabled>{t("Disabled", "無効", "निष्क्रिय", "معطّل")}</Button>
      <notice.Toast />
    </TitleWindow>
  );
}
