import { createSignal } from "solid-js";
import { Browser, TitleWindow } from "solid-responder";

const HOME = `
  <h2>Recipes</h2>
  <p>Ready in <b>ten minutes</b>, with one pan:</p>
  <ul><li><a href="eggs">Spiced eggs</a></li><li><a href="rice">Lemon rice</a></li></ul>`;

const PAGES: Record<string, string> = {
  eggs: `<h2>Spiced eggs</h2><p>Fry an onion, then stir in two eggs.</p><a href="home">All recipes</a>`,
  rice: `<h2>Lemon rice</h2><p>Toss cooked rice with lemon and peanuts.</p><a href="home">All recipes</a>`,
};

export default function Cookbook() {
  const [page, setPage] = createSignal("home");
  return (
    <TitleWindow title="Cookbook">
      <Browser html={PAGES[page()] ?? HOME} onNavigate={setPage} />
    </TitleWindow>
  );
}
