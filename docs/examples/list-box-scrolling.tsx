import { createSignal } from "solid-js";
import { ListBox, Softkey, TitleWindow, type ListRef } from "solid-responder";

const yearsFrom = (first: number) => Array.from({ length: 2040 - first }, (_, index) => first + index);

export default function Years() {
  const [first, setFirst] = createSignal(2010);
  const [offset, setOffset] = createSignal(0);
  let list: ListRef<number> | undefined;
  return (
    <TitleWindow title={`${offset()} pixels down`}>
      <ListBox
        ref={(ref) => (list = ref)}
        label="Year"
        items={yearsFrom(first())}
        defaultValue={2020}
        loop
        onStartReached={() => setFirst(Math.max(1980, first() - 10))}
        onScroll={({ y }) => void setOffset(y)}
      />
      <Softkey slot="options" onPress={() => list?.scrollToKey(2030, { align: "start" })}>
        2030
      </Softkey>
    </TitleWindow>
  );
}
