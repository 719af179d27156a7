import { type Cited, citePage, formatPairs, type PageScenario, today } from "@/lib/publish";
import { LONGEST_ADDRESS } from "./address";
import { editionShown } from "./edition";
import { type PageInfo, publishedFolder } from "./page-context";
import { NO_QUERY } from "./query";

/** The lab's empty table. An address without any would open the example, in place of the reader's own. */
export const EMPTY_TABLE = "\n";

/** The citation of a scenario on screen. A table longer than `longestTable` is left out of its address. */
export function citeScenario(
  { page, query }: Pick<PageScenario, "page" | "query">,
  info: PageInfo,
  longestTable = LONGEST_ADDRESS,
): Cited {
  const { id, date } = editionShown(query.edition, info.cannotReplay);
  const tooLong = formatPairs({ table: query.table?.slice(0, longestTable) ?? "" }).length > longestTable;
  const folder = query === NO_QUERY ? null : publishedFolder(info);
  return citePage(page, tooLong ? { ...query, table: EMPTY_TABLE } : query, id, folder, today(), date);
}
