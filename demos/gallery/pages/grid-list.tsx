import { Label, ListBox, Responder, TitleWindow, useTheme } from "solid-responder";
import { useKept } from "../kept.js";
import { useText } from "../text.js";

const YEARS = Array.from({ length: 30 }, (_, index) => 2026 - index);
const PHOTOS = Array.from({ length: 3000 }, (_, index) => index);

export function GridListPage() {
  const t = useText();
  const theme = useTheme();
  const [year, setYear] = useKept("year", 2026);
  const title = () => t("Album", "アルバム", "एल्बम", "الألبوم");
  return (
    <TitleWindow title={title()} gap={theme().sizes.space / 2}>
      <ListBox
        label={t("Year", "年", "वर्ष", "السنة")}
        direction="row"
        items={YEARS}
        value={year()}
        onChange={setYear}
      >
        {(each) => (
          <Label bold={each === year()} underline={each === year()}>
            {each}
          </Label>
        )}
      </ListBox>
      <ListBox label={title()} items={PHOTOS} columns={3} gap={2} highlight={false}>
        {(photo) => (
          <Responder padding={3} radius={theme().sizes.radius} focusedStyle={{ background: "accent" }}>
            <Responder
              height={theme().sizes.row * 1.5}
              radius={theme().sizes.radius / 2}
              background={`hsl(${(photo * 47 + year() * 90) % 360}, 60%, 82%)`}
              color="#161b26"
              textAlign="center"
              justify="center"
              lines={1}
            >
              {photo + 1}
            </Responder>
          </Responder>
        )}
      </ListBox>
    </TitleWindow>
  );
}
