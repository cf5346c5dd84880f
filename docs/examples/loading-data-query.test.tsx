import "@testing-library/jest-dom/vitest";
import { QueryClient, QueryClientProvider, useQuery } from "@tanstack/solid-query";
import { Suspense } from "solid-js";
import { ListBox, Navigator, Spinner, TitleWindow } from "solid-responder";
import { renderApplet } from "solid-responder/testing";
import { expect, test, vi } from "vitest";

const fetchHeadlines = vi.fn<() => Promise<string[]>>();

function Headlines() {
  const headlines = useQuery(() => ({ queryKey: ["headlines"], queryFn: fetchHeadlines }));
  return (
    <TitleWindow title="Headlines">
      <Suspense fallback={<Spinner />}>
        <ListBox label="Headlines" items={headlines.data} />
      </Suspense>
    </TitleWindow>
  );
}

function News() {
  const client = new QueryClient({
    defaultOptions: {
      // The page fails only when there is nothing to show. It has a Retry button, so the user decides.
      queries: { retry: false, throwOnError: (_, query) => query.state.data === undefined },
    },
  });
  return (
    <QueryClientProvider client={client}>
      <Navigator>
        <Headlines />
      </Navigator>
    </QueryClientProvider>
  );
}

test("Retry runs a failed query again", async () => {
  fetchHeadlines.mockRejectedValueOnce(new Error("No network")).mockResolvedValue(["Rain at last"]);
  const applet = renderApplet(() => <News />);
  expect(await applet.findByRole("alert")).toHaveTextContent("No network");
  applet.press("select");
  expect(await applet.findByRole("option", { name: "Rain at last" })).toHaveFocus();
});
