package dev.scree.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.files.FileHandle;
import dev.scree.BodyDef;
import dev.scree.BodyType;
import dev.scree.Jts;
import dev.scree.geometry.Shape;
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
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
        assertThat(skipped)
                .satisfiesExactly(
                        line -> assertThat(line).contains("m.tmx:9:", "object \"spawn\": a point has no shape"),
                        line -> assertThat(line).contains("object 7: the outline crosses itself"),
                        line -> assertThat(line).contains("imagelayer \"sky\""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xml", "base64", "zlib", "gzip"})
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
                : packing.equals("gzip") ? new GZIPOutputStream(bytes) : bytes) {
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
}
