import { createStore } from "solid-js/store";
import { Combobox, Image, ListBox, mount, Row, TitleWindow } from "solid-responder";

function show(content) {
  const start = performance.now();
  mount(() => <TitleWindow title="Data">{content()}</TitleWindow>, document.body);
  return performance.now() - start;
}

/** Returns the milliseconds inside mount(). The last option is the chosen one, so all are searched. */
window.showItems = (component, inStore) => {
  const array = Array.from({ length: 100_000 }, (_, value) => ({ value, label: `Item ${value}` }));
  const items = inStore ? createStore(array)[0] : array;
  return show(() =>
    component === "Combobox" ? (
      <Combobox options={items} value={99_999} />
    ) : (
      <ListBox items={items} getKey={(item) => item.value} defaultValue={99_999}>
        {(item) => item.label}
      </ListBox>
    ),
  );
};

window.loaded = 0;
window.showPhotos = (photos) =>
  show(() => (
    <ListBox items={photos}>
      {(photo, row) => (
        <Row gap={8}>
          <Image src={photo} width={32} height={32} fit="cover" onLoad={() => window.loaded++} />
          Photo {row.index}
        </Row>
      )}
    </ListBox>
  ));
