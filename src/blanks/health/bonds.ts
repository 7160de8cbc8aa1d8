import { definePage } from "../declaration";
import { bondsBySchedule, EXEMPT_BONDS_NOTE } from "../rules/bondsBySchedule";

const HEADING = {
  key: "bonds",
  topic: "Bonds",
  title: "Fixed Income Assets: Bonds",
  notes: ["Enter book/adjusted carrying values. The health formula has no size factor.", EXEMPT_BONDS_NOTE],
};

export const bondsPage = definePage(HEADING, (page) => {
  bondsBySchedule(page, { name: "total", caption: "Total Bonds" });
});
