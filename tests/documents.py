"""Documents for the tests, and faults that every version of the proofreader finds."""

import io
import zipfile

import docx
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

FAULTY, SOUND = "लड़की सोता है।", "लड़की सोती है।"
NAMESPACES = nsdecls("w", "m") + ' xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'


def saved(folder, name, content):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def word_file(*paragraphs, cell="", header="", footnote=""):
    """Each paragraph is given by the XML within it."""
    document = docx.Document()
    document.styles.add_style("Source Code", 1)
    document.styles.add_style("Verbatim Char", 2)
    for content in paragraphs:
        document.element.body[-1].addprevious(parse_xml(f"<w:p {NAMESPACES}>{content}</w:p>"))
    if cell:
        document.add_table(1, 1).cell(0, 0).text = cell
    if header:
        document.sections[0].header.paragraphs[0].text = header
    if footnote:
        rule = '<w:footnote w:type="separator" w:id="0"><w:p><w:r><w:separator/></w:r></w:p></w:footnote>'
        notes = f'<w:footnotes {NAMESPACES}>{rule}<w:footnote w:id="1"><w:p>{run(footnote)}</w:p></w:footnote>'
        part = Part(PackURI("/word/footnotes.xml"), CONTENT_TYPE.WML_FOOTNOTES, f"{notes}</w:footnotes>".encode())
        document.part.relate_to(part, RELATIONSHIP_TYPE.FOOTNOTES)
    document.save(content := io.BytesIO())
    return content.getvalue()


def members(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}
