package org.polhode.io.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.polhode.io.BadInputException;

/**
 * A kind of file that people bring and Polhode cannot open.
 *
 * @param start matches the first bytes of one
 * @param extensions the endings of its names, between spaces
 */
record Foreign(String what, String instead, Pattern start, String extensions) {
  static final String OPENS =
      "Polhode opens scenarios (TOML), meshes (STL, 3MF, OBJ, PLY, glTF, OFF), robots (URDF, SDF, MJCF) and gyroscope recordings (CSV, Excel).";

  private static final String FROM_CAD = "Export STL or 3MF from the CAD program, and open that.";
  private static final String FROM_3D =
      "Export STL, 3MF or GLB from the 3D program, and open that.";
  private static final String AS_CSV = "Export the gyroscope's readings as CSV, and open that.";
  private static final String UNPACK = "Unpack it, and open the file inside.";
  private static final String NEVER = "(?!)";

  /** What may come before the first element of an XML file. */
  private static final String PROLOG = "(?:\\xEF\\xBB\\xBF)?(?:\\s|<\\?[^>]*+>|<!--.*?-->){0,200}+";

  private static final List<Foreign> ALL =
      List.of(
          of(
              "a Git LFS pointer, which stands in for the real file",
              "Run \"git lfs pull\", or download the raw file.",
              "version https://git-lfs",
              ""),
          of(
              "a git-annex pointer, which stands in for the real file",
              "Run \"git annex get\" on it.",
              "[./]*(?:git/)?annex/objects/",
              ""),
          of(
              "a saved web page",
              "On that page, download the raw file, and open that.",
              PROLOG + "(?i:<(?:!doctype html|html|head|body)\\b)|MIME-Version:|From: <Saved by",
              "html htm mhtml mht webarchive"),
          of(
              "a web server's error message",
              "Check the link, and download the raw file again.",
              "\\s*(?:40[034]:? |Not Found\\s*$)(?i:[a-z ]{0,30})\\s*$",
              ""),
          of("a STEP file", FROM_CAD, "(?:\\xEF\\xBB\\xBF)?\\s*ISO-10303-21", "step stp stpz p21"),
          of("an IGES file", FROM_CAD, "[^\\n]{72}S[ 0]{6}1\\s", "iges igs"),
          of("a SolidWorks file", FROM_CAD, NEVER, "sldprt sldasm slddrw"),
          of("an Inventor file", FROM_CAD, NEVER, "ipt iam idw"),
          of("a Fusion file", FROM_CAD, NEVER, "f3d f3z"),
          of("a FreeCAD file", FROM_CAD, NEVER, "fcstd fcbak"),
          of("a CATIA file", FROM_CAD, "V5_CFV2", "catpart catproduct 3dxml"),
          of("a Rhino file", FROM_CAD, "3D Geometry File Format", "3dm"),
          of("a SketchUp file", FROM_CAD, "\\xFF\\xFE\\xFF\\x0ES.k.e.t.c.h", "skp"),
          of(
              "an AutoCAD drawing",
              FROM_CAD,
              "AC10\\d\\d|(?:\\s*999\\s++[^\\n]*+){0,9}\\s*0\\s+SECTION\\s",
              "dwg dxf"),
          of("an OpenSCAD program", "Render it in OpenSCAD, and export STL or 3MF.", NEVER, "scad"),
          of(
              "a native CAD file",
              FROM_CAD,
              "#UGC:|SPLMSSTR|\\*\\*ABCDEFGHIJKL|DBRep_DrawableShape|\\s*CASCADE Topology|Version \\d+\\.\\d JT",
              "prt asm par psm x_t x_b sat sab jt brep ifc shapr"),
          of("a COLLADA (DAE) model", FROM_3D, PROLOG + "<COLLADA\\b", "dae zae kmz"),
          of("a Blender file", FROM_3D, "BLENDER[-_\\d]", "blend"),
          of("an FBX model", FROM_3D, "Kaydara FBX|; FBX \\d", "fbx"),
          of(
              "a 3D model of a kind that Polhode does not read",
              FROM_3D,
              "#VRML|#usda|PXR-USDC|# vtk DataFile|\\$MeshFormat|#Inventor V|AC3D\\w\\s|\\*3DSMAX_ASCII"
                  + "|xof 03|Caligari V|MD5Version |LWSC\\s|FORM....L[WX]O|MM....\\x02\\x00\\n\\x00|//Maya ASCII"
                  + "|IDP[23OC]\\W|IDST\\W|MS3D0|BB3D|INTERQUAKEMODEL|3dmodel \\d|version 1\\s+nodes\\s|"
                  + PROLOG
                  + "<(?:X3D|amf|VTKFile)\\b",
              "wrl x3d amf 3ds max usd usda usdc usdz vtk vtp msh iv ac ase x cob lwo lws lxo c4d ma mb"
                  + " md2 md3 md5mesh mdl ms3d m3d b3d iqm smd nff ogex xgl zgl irr irrmesh"),
          of(
              "a motion capture, not a gyroscope's recording",
              AS_CSV,
              "HIERARCHY\\s+ROOT\\s|PathFileType\\s|\\$Filename ",
              "bvh c3d trc csm amc"),
          of(
              "a mesh's list of materials",
              "Open the OBJ file beside it.",
              "(?:\\s|#[^\\n]*+){0,200}+newmtl ",
              "mtl"),
          of(
              "a PDS label, which only describes a table",
              "Open the .tab or .obj file of the same name.",
              "PDS_VERSION_ID.*\\nEND\\s*+$|" + PROLOG + "<Product_Observational\\b",
              "lbl"),
          of(
              "G-code for a printer",
              "Open the STL or 3MF that it was sliced from.",
              "GCDE|;\\s*(?i:FLAVOR:|generated (?:by|with) |HEADER_BLOCK)",
              "gcode bgcode"),
          of(
              "a molecule, not a Gazebo model",
              "Give its moments in a scenario, for example in amu Å^2.",
              "(?:[^\\n]*+\\n){3}[ \\d]{6,40}V[23]000",
              "mol pdb"),
          of(
              "a picture",
              OPENS,
              "\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|BM....\\x00{4}|II\\*\\x00|MM\\x00\\*|RIFF....WEBP|....ftyp(?:hei|mif|avif)|"
                  + PROLOG
                  + "<(?:!DOCTYPE )?svg\\b",
              "png jpg jpeg gif bmp tif tiff webp heic svg tga"),
          of(
              "a video",
              "Polhode cannot measure a spin from pictures. Record the throw with a phone's gyroscope, and open its CSV or Excel file.",
              "....(?:ftyp|moov)|\\x1AE\\xDF\\xA3|RIFF....AVI |0&\\xB2u",
              "mp4 mov m4v avi mkv webm wmv"),
          of("a sound", OPENS, "RIFF....WAVE|ID3[\\x02-\\x04]|OggS|fLaC", "wav mp3 m4a"),
          of(
              "a document",
              "If it has a scenario or a table of inertia in it, copy that text and paste it into Polhode.",
              "%PDF-|\\{\\\\rtf",
              "pdf rtf doc docx odt ppt pptx odp pages"),
          of(
              "a kind of spreadsheet that Polhode does not read",
              "Save it as CSV or Excel (.xlsx), and open that.",
              PROLOG + "<Workbook\\b",
              "ods xlsb numbers"),
          of(
              "a phyphox experiment",
              "In phyphox, choose Export Data, and open that file.",
              PROLOG + "<phyphox\\b",
              "phyphox"),
          of(
              "data in a binary form that Polhode does not read",
              AS_CSV,
              "MATLAB \\d|\\x89HDF|\\x89MCAP|#ROSBAG|SQLite format|\\x93NUMPY|ULog\\x01|PAR1",
              "mat h5 bag mcap db3 npy npz ulg"),
          of(
              "a compressed archive",
              UNPACK,
              "\\x1F\\x8B|7z\\xBC\\xAF|Rar!|\\xFD7zXZ|BZh\\d1AY|\\(\\xB5/\\xFD|.{257}ustar",
              "gz 7z rar xz bz2 tar"),
          of("a program", OPENS, "\\x7FELF|MZ.\\x00|\\xCF\\xFA\\xED\\xFE", "exe jar dmg msi"),
          of(
              "a shortcut, not the file itself",
              "Open the file that it points to.",
              "L\\x00{3}\\x01\\x14\\x02|book\\x00{4}mark|\\[InternetShortcut]|\\x00\\x05\\x16\\x07",
              "lnk url webloc"));

  private static Foreign of(String what, String instead, String start, String extensions) {
    return new Foreign(what, instead, Pattern.compile(start, Pattern.DOTALL), extensions);
  }

  static Optional<BadInputException> byContent(Opening opening) {
    return ALL.stream()
        .filter(
            kind ->
                kind.start.matcher(opening.raw()).lookingAt()
                    || kind.start.matcher(opening.text()).lookingAt())
        .findFirst()
        .map(
            kind ->
                // Some programs compress their own files, and unpacking one is no help.
                byName(opening, kind.instead.equals(UNPACK) ? opening.extension() : "")
                    .orElseGet(() -> opening.refusal(kind.what, kind.instead)));
  }

  /** Taking it to have this extension. */
  static Optional<BadInputException> byName(Opening opening, String extension) {
    return ALL.stream()
        .filter(
            kind -> !extension.isEmpty() && List.of(kind.extensions.split(" ")).contains(extension))
        .findFirst()
        .map(kind -> opening.refusal(kind.what, kind.instead));
  }
}
