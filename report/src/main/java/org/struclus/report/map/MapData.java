package org.struclus.report.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.struclus.activity.ActivityRanking;
import org.struclus.activity.ActivityRanking.Pooled;
import org.struclus.activity.ClusterActivity.Hits;
import org.struclus.hierarchy.CoreTree;
import org.struclus.report.AssayResults;
import org.struclus.report.CoreMap;
import org.struclus.report.FiveNumbers;
import org.struclus.report.MapTile;
import org.struclus.report.ReportContents;
import org.struclus.report.ReportContents.Group;
import org.struclus.report.ValueAxis;
import org.struclus.report.markup.Formatting;
import org.struclus.report.markup.Html;
import org.struclus.report.markup.PackedLines;
import org.struclus.report.markup.ScriptJson;
import org.struclus.report.overview.BoxPlot;
import org.struclus.work.Workers;

/** Writes the JSON that {@code map-data.js} reads and describes. */
public final class MapData {
  private final ReportContents contents;
  private final CoreMap map;
  private final CorePortraits portraits;

  private record Described(Map<String, Object> fields, String drawing, String boxPlot) {}

  public MapData(ReportContents contents, CoreMap map) {
    this.contents = contents;
    this.map = map;
    portraits = new CorePortraits(contents, map.tree());
  }

  public void write(Html html, Workers workers) {
    List<MapTile> tiles = map.tiling().tiles();
    List<Described> described =
        workers.map(tiles.size(), () -> tiles, (all, i) -> describe(all.get(i), i));
    List<String> pictures = new ArrayList<>();
    described.forEach(tile -> pictures.addAll(List.of(tile.drawing, tile.boxPlot)));
    Map<String, List<Integer>> representatives = new HashMap<>();
    contents
        .listed()
        .forEach(
            cluster -> representatives.put("" + cluster.id(), tilesOfRepresentatives(cluster)));
    AssayResults results = contents.results();
    Map<String, List<Integer>> members = new HashMap<>();
    contents.groups().forEach(group -> members.put("" + group.id(), tilesOfMembers(group)));
    Map<String, Object> data =
        Map.of(
            "members", members,
            "tiles", described.stream().map(Described::fields).toList(),
            "pictures", PackedLines.of(pictures),
            "representatives", representatives,
            "byRate", results != null && results.knowsActives(),
            "cores", map.tiling().allCores(),
            "heldCores", map.tiling().heldCores());
    html.markup(ScriptJson.of(data));
  }

  private List<Integer> tilesOfMembers(Group group) {
    return group.members().stream().map(it -> map.tiling().tileOfMolecules(it.core())).toList();
  }

  private List<Integer> tilesOfRepresentatives(Group cluster) {
    return IntStream.range(0, cluster.patterns().size())
        .map(rank -> map.tree().coreOfRepresentative(cluster.id(), rank))
        .filter(core -> core != CoreTree.NONE)
        .mapToObj(map.tiling()::tileOfCore)
        .toList();
  }

  private Described describe(MapTile tile, int number) {
    Map<String, Object> fields = new HashMap<>();
    fields.put("kind", tile.kind().name().toLowerCase(Locale.ROOT));
    fields.put("core", tile.core());
    fields.put("parent", tile.parent());
    fields.put("end", tile.end());
    fields.put("size", tile.size());
    fields.put("cores", tile.cores());
    String drawing =
        tile.kind() == MapTile.Kind.CORE ? portraits.describe(tile.core(), fields) : "";
    AssayResults results = contents.results();
    ActivityRanking<Integer> activity = map.activity();
    String boxPlot =
        results == null || activity == null
            ? ""
            : summarise(activity.pooled(number, tile.end()), results, fields);
    return new Described(fields, drawing, boxPlot);
  }

  /** Adds the figures that the overview has for a cluster, and returns the box plot. */
  private static String summarise(
      Pooled<Integer> pooled, AssayResults results, Map<String, Object> fields) {
    fields.put("merit", (float) results.merit(pooled.activity()));
    fields.put("verdict", AssayResults.verdict(pooled.activity()));
    Hits hits = pooled.activity().hits();
    Double rate = hits == null ? null : hits.rate();
    if (rate != null) {
      fields.put("rate", Formatting.percent(rate));
    }
    ValueAxis axis = results.axis();
    FiveNumbers spread = FiveNumbers.of(pooled.numbers(), results.assay().scale());
    if (axis == null || spread == null) {
      return "";
    }
    fields.put("median", Formatting.number(spread.median()));
    fields.put("spread", spread.rangeAndCount());
    Html html = new Html();
    new BoxPlot(axis).write(html, spread);
    return html.toString();
  }
}
