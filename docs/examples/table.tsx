import { Table, TitleWindow } from "solid-responder";

const TEAMS = [
  { name: "Harbour", won: 9, points: 29 },
  { name: "Old Town", won: 8, points: 26 },
  { name: "Railway", won: 6, points: 21 },
  { name: "Hillside", won: 5, points: 17 },
  { name: "Mill Lane", won: 3, points: 12 },
];

export default function League() {
  return (
    <TitleWindow title="League">
      <Table
        label="Standings"
        items={TEAMS}
        columns={[
          { title: "Team", cell: (team) => team.name },
          { title: "Won", width: 40, align: "end", cell: (team) => team.won },
          { title: "Points", width: 50, align: "end", cell: (team) => team.points },
        ]}
      />
    </TitleWindow>
  );
}
