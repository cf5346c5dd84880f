import { createMemo, createSignal } from "solid-js";
import { ListBox, Softkey, TitleWindow, type ListRef } from "solid-responder";
import { useText } from "../text.js";

export function SectionsPage() {
  const t = useText();
  const [hasScrolled, setScrolled] = createSignal(false);
  let list: ListRef<string> | undefined;
  const title = () => t("Cities", "都市", "शहर", "المدن");
  const cities = createMemo(() =>
    t(
      "Abuja Accra Amman Bamako Beirut Bogotá Cairo Chennai Dakar Delhi Dhaka Kampala Karachi Kigali Lagos Lima Lusaka Manila Mumbai Nairobi Tunis",
      "あおもり あかし あきた おおいた おかやま おたる かなざわ かわさき さが さっぽろ たかまつ ながさき ながの なごや なは なら まつえ まつやま やまがた やまぐち",
      "अजमेर अमृतसर अलवर कटक कानपुर कोटा जबलपुर जयपुर जोधपुर नागपुर नासिक पटना पुणे मथुरा मुंबई मेरठ रांची रायपुर",
      "بغداد بنغازي بيروت تبوك تعز تونس جدة جرش حلب حمص دبي دمشق صفاقس صنعاء عدن عمّان فاس مراكش مسقط",
    ).split(" "),
  );
  return (
    <TitleWindow title={title()}>
      <ListBox
        ref={(ref) => (list = ref)}
        label={title()}
        items={cities()}
        groupBy={(city) => city.charAt(0)}
        isDisabled={(city) => city === cities()[4]}
        loop
        onScroll={({ y }) => void setScrolled(y > 0)}
      />
      <Softkey slot="options" hidden={!hasScrolled()} onPress={() => list?.scrollToKey(cities()[0] ?? "")}>
        {t("Top", "先頭", "ऊपर", "الأعلى")}
      </Softkey>
    </TitleWindow>
  );
}
