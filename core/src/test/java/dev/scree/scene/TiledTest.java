package dev.scree.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.Body;
import dev.scree.BodyDef;
import dev.scree.BodyType;
import dev.scree.Ground;
import dev.scree.Jts;
import dev.scree.PhysicsWorld;
import dev.scree.SpriteDef;
import dev.scree.geometry.Shape;
import dev.scree.scene.internal.SceneFiles;
import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** The maps are 4 by 4 tiles of 10 pixels, at a scale of 0.1: so a tile is 1 long, and y is 4 less Tiled's. */
class TiledTest {
    /** The one tile's collision shape is a triangle at its top left, 6 wide and 2 high. */
    private static final String TILESET = """
            <tileset name="t" tilewidth="10" tileheight="10" columns="2"><image source="t.png"/>
             <tile id="0"><objectgroup><object id="1" x="0" y="0" template="../wedge.tx"/></objectgroup></tile>
            </tileset>""";

    @TempDir
    Path folder;

    private final List<String> skipped = new ArrayList<>();

    private Scene read(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve("sets"));
        Files.writeString(folder.resolve("sets/t.tsx"), TILESET);
        Files.writeString(
                folder.resolve("wedge.tx"),
                "<template><object name='wedge'><polygon points='0,0 6,0 0,2'/></object></template>");
        return Scene.importTiled(
                new FileHandle(Files.writeString(folder.resolve(name), text).toFile()), 0.1, skipped::add);
    }

    private Scene map(String layers) throws IOException {
        return read(
                "m.tmx",
                "<map orientation='orthogonal' width='4' height='4' tilewidth='10' tileheight='10'>"
                        + "<tileset firstgid='1' source='sets/t.tsx'/>\n" + layers + "</map>");
    }

    private static void assertOutline(BodyDef body, int part, double... expected) {
        Geometry found = Jts.of(body.parts().get(part).shape(), body.x(), body.y(), body.angle());
        assertThat(found.getBoundary()
                        .buffer(1e-6)
                        .covers(Jts.of(Shape.polygon(expected)).getBoundary()))
                .as("%s", found)
                .isTrue();
    }

    @Test
    void objectsTurnClockwiseAboutTheirCornerAndOffsetsAddUp() throws IOException {
        Scene scene = map("""
                <group offsetx="10"><objectgroup offsety="5"><properties><property name="friction" value="0.9"/></properties>
                 <object id="1" name="door" type="gate" x="0" y="5" width="20" height="10" rotation="90">
                  <properties><property name="body" value="dynamic"/><property name="key" value="red"/></properties></object>
                 <object id="2" x="0" y="5" width="10" height="10"><ellipse/></object>
                 <object id="3" x="0" y="5" width="10" height="30"><capsule/></object>
                 <object id="4" x="0" y="5"><polyline points="0,0 10,10"/></object>
                 <object id="5" x="0" y="5" template="wedge.tx"/>
                 <object id="6" name="spawn"><point/></object>
                 <object id="7"><polygon points="0,0 9,9 9,0 0,9"/></object>
                </objectgroup></group><imagelayer name="sky"/>""");
        BodyDef door = scene.bodies().get(0);
        assertOutline(door, 0, 1, 3, 1, 1, 0, 1, 0, 3);
        assertThat(door.type()).isEqualTo(BodyType.DYNAMIC);
        assertThat(door.properties()).containsEntry("key", "red").containsEntry("class", "gate");
        assertThat(door.parts().get(0).material().friction()).isEqualTo(0.9);
        assertThat(scene.bodies())
                .extracting(body -> body.parts().get(0).shape().kind())
                .containsExactly(
                        Shape.Kind.BOX, Shape.Kind.DISC, Shape.Kind.CAPSULE, Shape.Kind.CHAIN, Shape.Kind.POLYGON);
        assertThat(scene.bodies().get(4).name()).isEqualTo("wedge");
        assertOutline(scene.bodies().get(4), 0, 1, 3, 1.6, 3, 1, 2.8);
        assertThat(scene.findMarker("spawn").points()).containsExactly(1, 3.5);
        assertThat(skipped)
                .satisfiesExactly(
                        line -> assertThat(line).contains("m.tmx:10:", "object 7: the outline crosses itself"),
                        line -> assertThat(line).contains("imagelayer \"sky\""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xml", "base64", "zlib", "gzip", "zstd"})
    void tilesFlipDiagonallyFirstInEveryPacking(String packing) throws IOException {
        int[] gids = {1, 1 | (1 << 31), 1 | (1 << 30), 1 | (1 << 29) | (1 << 31), 2, 0};
        BodyDef layer = map("<layer name='ground' width='3' height='2'>" + data(packing, gids) + "</layer>")
                .bodies()
                .get(0);
        assertOutline(layer, 0, 0, 4, 0.6, 4, 0, 3.8);
        assertOutline(layer, 1, 2, 4, 1.4, 4, 2, 3.8);
        assertOutline(layer, 2, 2, 3, 2.6, 3, 2, 3.2);
        assertOutline(layer, 3, 1, 3, 1, 2.4, 0.8, 3);
        assertThat(skipped)
                .singleElement()
                .asString()
                .endsWith("layer \"ground\": 1 of its tiles have no collision shape");
    }

    private static String data(String packing, int[] gids) throws IOException {
        List<String> cells =
                Arrays.stream(gids).mapToObj(Integer::toUnsignedString).toList();
        if (packing.matches("csv|xml")) {
            return packing.equals("csv")
                    ? "<data encoding='csv'>\n" + String.join(",\n", cells) + "</data>"
                    : "<data><tile gid='" + String.join("'/><tile gid='", cells) + "'/></data>";
        }
        ByteBuffer raw = ByteBuffer.allocate(4 * gids.length).order(ByteOrder.LITTLE_ENDIAN);
        raw.asIntBuffer().put(gids);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = packing.equals("zlib")
                ? new DeflaterOutputStream(bytes)
                : packing.equals("gzip")
                        ? new GZIPOutputStream(bytes)
                        : packing.equals("zstd") ? new ZstdOutputStream(bytes) : bytes) {
            out.write(raw.array());
        }
        return "<data encoding='base64' compression='" + packing.replace("base64", "") + "'>\n "
                + Base64.getEncoder().encodeToString(bytes.toByteArray()) + "\n</data>";
    }

    @Test
    void tileObjectStandsOnItsPointStretchesAndGetsItsSprite() throws IOException {
        BodyDef body =
                map("<objectgroup><object id='1' gid='2147483649' x='10' y='30' width='20' height='10'/></objectgroup>")
                        .bodies()
                        .get(0);
        assertOutline(body, 0, 3, 2, 1.8, 2, 3, 1.8);
        assertThat(body.sprite().image()).isEqualTo("sets/t.png");
        assertThat(List.of(
                        body.sprite().width(),
                        body.sprite().height(),
                        body.sprite().x(),
                        body.sprite().y()))
                .containsExactly(-2.0, 1.0, 1.0, 0.5);
    }

    @Test
    void jsonMapWithChunksReadsLikeXml() throws IOException {
        Scene scene = read("m.tmj", """
                {"type": "map", "orientation": "orthogonal", "width": 4, "height": 4, "tilewidth": 10, "tileheight": 10, "infinite": true,
                 "tilesets": [{"firstgid": 1, "source": "sets/t.tsx"},
                   {"firstgid": 9, "tilewidth": 10, "tileheight": 10, "tiles": [{"id": 0, "objectgroup": {"objects": [{"width": 10, "height": 5}]}}]}],
                 "layers": [{"type": "group", "offsetx": 10, "layers": [
                   {"type": "tilelayer", "chunks": [{"x": -2, "y": -1, "width": 2, "height": 1, "data": [2147483649, 9]}]},
                   {"type": "objectgroup", "objects": [{"id": 1, "x": 0, "y": 10, "polygon": [{"x": 0, "y": 0}, {"x": 10, "y": 0}, {"x": 0, "y": 5}],
                     "properties": [{"name": "sensor", "type": "bool", "value": true}]}]}]}]}""");
        assertOutline(scene.bodies().get(0), 0, 0, 5, -0.6, 5, 0, 4.8);
        assertOutline(scene.bodies().get(0), 1, 0, 5, 1, 5, 1, 4.5, 0, 4.5);
        assertOutline(scene.bodies().get(1), 0, 1, 3, 2, 3, 1, 2.5);
        assertThat(scene.bodies().get(1).parts().get(0).isSensor()).isTrue();
    }

    @Test
    void byteOrderMarkCountsForMoreThanTheDeclaration() throws IOException {
        Path file = Files.writeString(folder.resolve("m.tmx"), """
                <?xml version="1.0" encoding="UTF-8"?><map orientation="orthogonal" tilewidth="1">
                <objectgroup><object name="Tür" width="1" height="1"/></objectgroup></map>""", StandardCharsets.UTF_16);
        assertThat(Scene.importTiled(new FileHandle(file.toFile()), 1, skipped::add)
                        .bodies()
                        .get(0)
                        .name())
                .isEqualTo("Tür");
    }

    private static final String FULL = "<objectgroup><object width='10' height='10'/></objectgroup>";

    private Scene withTileset(String attributes, String content, String layers) throws IOException {
        return map("<tileset firstgid='20' tilewidth='10' tileheight='10' " + attributes + ">" + content + "</tileset>"
                + layers);
    }

    private static List<Integer> region(BodyDef body) {
        SpriteDef sprite = body.sprite();
        return List.of(sprite.regionLeft(), sprite.regionTop(), sprite.regionWidth(), sprite.regionHeight());
    }

    @Test
    void fittedTileKeepsItsAspectAndItsOffsetGrowsWithIt() throws IOException {
        Scene scene = withTileset(
                "fillmode='preserve-aspect-fit'",
                "<tileoffset x='1' y='-2'/><tile id='0'>" + FULL + "</tile>",
                "<objectgroup><object gid='20' x='0' y='40' width='30' height='50'/></objectgroup>");
        assertOutline(scene.bodies().get(0), 0, 0.3, 1.6, 3.3, 1.6, 3.3, 4.6, 0.3, 4.6);
    }

    @Test
    void tileOfAnAtlasIsItsRectangleAndShrinksToTheGrid() throws IOException {
        Scene scene = withTileset(
                "tilerendersize='grid'",
                "<tile id='0' x='7' y='9' width='20' height='40'><image source='a.png' width='99' height='99'/>" + FULL
                        + "</tile>",
                "<layer width='1' height='1'><data encoding='csv'>20</data></layer><objectgroup><object gid='20' y='40'/></objectgroup>");
        assertOutline(scene.bodies().get(0), 0, 0, 4, 0.5, 4, 0.5, 3.75, 0, 3.75);
        assertOutline(scene.bodies().get(1), 0, 0, 4, 1, 4, 1, 3, 0, 3);
        assertThat(region(scene.bodies().get(1))).containsExactly(7, 9, 20, 40);
    }

    @Test
    void shapelessTileGetsItsBoxIfItMovesOrSenses() throws IOException {
        Scene scene = withTileset(
                "margin='2' spacing='1'",
                "<image source='s.png' width='36' height='36'/><tile id='4' type='Coin'/>",
                """
<objectgroup><object gid="24" x="10" y="40"><properties><property name="sensor" type="int" value="1"/></properties></object>
<object name="bush" gid="24"/></objectgroup>""");
        assertThat(scene.bodies()).hasSize(1);
        BodyDef coin = scene.bodies().get(0);
        assertOutline(coin, 0, 1, 0, 2, 0, 2, 1, 1, 1);
        assertThat(coin.parts().get(0).isSensor()).isTrue();
        assertThat(coin.properties()).containsEntry("class", "Coin");
        assertThat(region(coin)).containsExactly(13, 13, 10, 10);
        assertThat(skipped).singleElement().asString().contains("bush", "no collision shape");
    }

    @Test
    void valuesThatDoNotFitAndWhatIsUnknownAreReported() throws IOException {
        Scene scene = withTileset(
                "",
                "<tile id='0'><properties><property name='damage' value='3'/></properties>" + FULL + "</tile>",
                """
<objectgroup parallaxx="0.5"><object name="note" width="5" height="5" shear="2"><properties>
<property name="body" value="Dear reader"/><property name="oneWay" value="maybe"/><property name="density" value="0"/>
<property name="friction" value="high"/><property name="restitution" value="7"/></properties></object></objectgroup>
<layer width="1" height="1"><data encoding="csv">20</data></layer>""");
        assertThat(scene.bodies().get(0).type()).isEqualTo(BodyType.STATIC);
        assertThat(scene.bodies().get(0).properties()).containsEntry("body", "Dear reader");
        assertThat(skipped).hasSize(7);
        assertThat(String.join("\n", skipped))
                .contains("shear", "parallax", "\"body\"", "oneWay", "friction", "restitution", "damage");
    }

    @ParameterizedTest
    @ValueSource(strings = {"maps/m.tmx", "maps/m.tmj"})
    void classesTakeTheirDefaultsFromTheProject(String name) throws IOException {
        Files.createDirectories(folder.resolve("maps"));
        Files.writeString(folder.resolve("game.tiled-project"), """
{"propertyTypes": [{"name": "Mood", "type": "enum", "values": ["calm"]},
 {"name": "Bag", "type": "class", "members": [{"name": "size", "type": "int", "value": 3}, {"name": "layers", "type": "int", "value": 1}]},
 {"name": "Troll", "type": "class", "members": [{"name": "body", "type": "string", "value": "dynamic"},
  {"name": "icon", "type": "file", "value": "art/troll.png"}, {"name": "bag", "type": "class", "propertyType": "Bag", "value": {"size": 8}}]}]}""");
        Scene scene = read(name, name.endsWith("x") ? """
<map orientation="orthogonal" tilewidth="10"><objectgroup><object id="1" type="Troll" width="5" height="5"><properties>
<property name="bag" type="class" propertytype="Bag"><properties><property name="layers" type="int" value="2"/></properties></property>
<property name="route" type="list"><item type="object" value="6"/><item value="home"/></property></properties></object>
<object id="6" name="cave"><point/></object></objectgroup></map>""" : """
{"orientation": "orthogonal", "tilewidth": 10, "layers": [{"type": "objectgroup", "objects": [
 {"id": 1, "type": "Troll", "width": 5, "height": 5, "properties": [
  {"name": "bag", "type": "class", "propertytype": "Bag", "value": {"layers": 2}},
  {"name": "route", "type": "list", "value": [{"type": "object", "value": 6}, {"type": "string", "value": "home"}]}]},
 {"id": 6, "name": "cave", "point": true}]}]}""");
        assertThat(scene.bodies().get(0).type()).isEqualTo(BodyType.DYNAMIC);
        assertThat(scene.bodies().get(0).properties())
                .isEqualTo(Map.of(
                        "class",
                        "Troll",
                        "body",
                        "dynamic",
                        "icon",
                        "../art/troll.png",
                        "bag.size",
                        "8",
                        "bag.layers",
                        "2",
                        "route.0",
                        "6",
                        "route.1",
                        "home"));
        assertThat(scene.findMarker("cave").properties()).containsEntry("id", "6");
        assertThat(skipped).isEmpty();
    }

    @Test
    void objectsOwnShapeAndClassReplaceItsTemplates() throws IOException {
        BodyDef body =
                map("<objectgroup><object template='wedge.tx' class='Ball' width='4' height='4'><ellipse/></object></objectgroup>")
                        .bodies()
                        .get(0);
        assertThat(body.parts().get(0).shape().kind()).isEqualTo(Shape.Kind.DISC);
        assertThat(body.properties()).containsEntry("class", "Ball");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32"})
    void entitiesAreRefusedInEveryEncoding(String encoding) throws IOException {
        Path file = Files.write(
                folder.resolve("e.tmx"), "<!DOCTYPE map [<!ENTITY a 'b'>]><map name='&a;'/>".getBytes(encoding));
        assertThatThrownBy(() -> Scene.importTiled(new FileHandle(file.toFile()), 1, skipped::add))
                .hasMessageContaining("entities are not allowed");
    }

    @ParameterizedTest
    @CsvSource({
        "a.tmx, b.png, b.png",
        "a.tmx, ../b.png, ../b.png",
        "x/a.tmx, ../y/./b.png, y/b.png",
        "../a.tmx, ../b.png, ../../b.png",
        "x/y/a.tmx, ..\\z\\..\\b.png, x/b.png"
    })
    void pathsCountFromTheirFileEvenIfItsNameHasNoFolder(String file, String path, String expected) {
        assertThat(SceneFiles.beside(new FileHandle(file), path).path()).isEqualTo(expected);
    }

    @Test
    void badMapsAreRefusedWithThePlaceAndTheCause() {
        assertThatThrownBy(() -> map("<layer width='2' height='2'><data encoding='csv'>1,1</data></layer>"))
                .hasMessageContainingAll("m.tmx:2:", "expected 4 tiles, but found 2");
        assertThatThrownBy(() -> map("<objectgroup><object id='3' x='1,5'/></objectgroup>"))
                .hasMessageContaining("object 3: x must be a number");
        assertThatThrownBy(() -> map("<objectgroup><object template='gone.tx'/></objectgroup>"))
                .hasMessageEndingWith("gone.tx: no such file");
        assertThatThrownBy(() -> map("<layer>")).hasMessageContaining("not valid XML");
        assertThatThrownBy(() -> read("m.tmx", "<map orientation='isometric' tilewidth='1'/>"))
                .hasMessageContaining("only orthogonal");
        assertThatThrownBy(() -> read("m.tmx", "<!DOCTYPE map [<!ENTITY e SYSTEM 'wedge.tx'>]><map>&e;</map>"))
                .hasMessageContaining("entities are not allowed");
    }

    private static String ground(String more) {
        return "<properties><property name='body' value='ground'/>" + more + "</properties>";
    }

    @Test
    void layersAndObjectsOfGroundMakeOneSolidThatCrumbles() throws IOException {
        Scene scene = map("<tileset firstgid='9' tilewidth='10' tileheight='10'><tile id='0'>"
                + "<properties><property name='density' value='3'/><property name='group' value='ore'/></properties>"
                + "<objectgroup><object width='10' height='10'/><object width='10' height='10'/></objectgroup></tile></tileset>"
                + "<layer name='soil' width='4' height='4'>"
                + ground(
                        "<property name='grainSize' value='2'/><property name='color' value='#ff804020'/><property name='depth' value='7'/>")
                + "<data encoding='csv'>0,0,0,0, 1,0,0,0, 2,2,9,2, 2,2,2,2</data></layer>"
                + "<objectgroup><object x='10' y='15' width='20' height='10' rotation='90'>"
                + ground("<property name='strength' value='40'/>") + "</object></objectgroup>");
        assertThat(skipped).isEmpty();
        assertThat(scene.bodies()).isEmpty();
        PhysicsWorld world = Scene.fromJson(scene.toJson()).build();
        Ground ground = world.findBody("soil").ground();
        // Eight cells, the wedge, and the half cell by which the turned rectangle stands above them.
        assertThat(ground.area()).isCloseTo(8 + 0.6 * 0.2 / 2 + 0.5, within(1e-6));
        assertThat(ground.body().properties()).isEqualTo(Map.of("depth", "7"));
        assertThat(ground.grainsAt(0.5, 1).materials().get(0).strength()).isEqualTo(40);
        assertThat(ground.grainsAt(3.5, 0.5).materials().get(0).color()).isEqualTo(0x804020);
        assertThat(ground.grainsAt(3.5, 0.5).maxDiameter()).isCloseTo(0.24, within(1e-12));
        ground.crumble(Shape.box(1, 1).moved(2.5, 1.5));
        assertThat(world.group("ore").bodies().stream().mapToDouble(Body::mass).sum())
                .isCloseTo(3, within(1e-4));
    }

    @Test
    void groundReportsWhatItCannotUse() throws IOException {
        Scene scene = map(
                "<objectgroup>" + ground("")
                        + "<object><polyline points='0,0 9,9'/></object><object width='9' height='9'><properties><property name='grainSize' value='-1'/>"
                        + "<property name='color' value='red'/><property name='sensor' value='true'/></properties></object></objectgroup>");
        assertThat(scene.build().grounds().get(0).area()).isCloseTo(0.81, within(1e-9));
        assertThat(skipped).hasSize(4);
        assertThat(String.join(" ", skipped)).contains("chain", "grainSize", "color", "sensor");
    }
}
