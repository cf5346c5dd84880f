import { Label, ListBox, TitleWindow, useDialogs } from "solid-responder";

const ORDERS = Array.from({ length: 10_000 }, (_, index) => ({
  id: index + 1,
  total: 5 + ((index * 37) % 90),
}));

export default function Orders() {
  const dialogs = useDialogs();
  return (
    <TitleWindow title="10,000 orders">
      <ListBox
        label="Orders"
        items={ORDERS}
        getKey={(order) => order.id}
        onSelect={(order) => dialogs.alert(`Order ${order.id} is on its way.`)}
      >
        {(order, row) => (
          <>
            <Label bold>Order {order.id}</Label>
            <Label color={row.mutedColor}>${order.total}, paid</Label>
          </>
        )}
      </ListBox>
    </TitleWindow>
  );
}
