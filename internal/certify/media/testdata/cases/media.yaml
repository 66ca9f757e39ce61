base: catalog.xml
ignore: [schema.xsd-conflict] # The XSD of 2005 does not list image/png.
cases:
  - name: no ZIP
    status: {media.missing: not_run, media.type: not_run, media.path: passed, media.unused: not_applicable}
  - name: a ZIP with notes but no media
    zip: {README.txt: Images follow., bmecat_2005.xsd: <schema/>, __MACOSX/img/._saw.png: x}
    status: {media.missing: not_run}
  - name: all there
    zip: {img/saw.png: png 8x8, img/Thumbs.db: x, README.txt: Hello}
    status: {media.missing: passed, media.type: passed, media.path: passed, media.unused: passed}

  - name: missing, and another unused
    zip: {img/drill.png: png 8x8}
    want:
      - {rule: media.missing, at: img/saw.png, product: SAW, says: Add the file}
      - {rule: media.unused, says: img/drill.png}
  - name: in another folder
    zip: {pictures/saw.png: png 8x8}
    want: [{rule: media.missing, says: pictures/saw.png}]
    status: {media.unused: passed}
  - name: with another ending
    zip: {img/saw.jpg: jpeg 8x8}
    want: [{rule: media.missing, says: img/saw.jpg}]
  - name: a path out of the ZIP
    edit: [img/saw.png, ../img/saw.png]
    zip: {img/saw.png: png 8x8}
    want: [{rule: media.missing}]
  - name: a path on the supplier's computer
    edit: [img/saw.png, 'C:\img\saw.png']
    zip: {img/saw.png: png 8x8}
    want: [{rule: media.missing}]
  - name: a supplier's logo
    edit: [<!-- logo -->, <MIME_INFO><MIME><MIME_SOURCE>logo.png</MIME_SOURCE></MIME></MIME_INFO>]
    zip: {img/saw.png: png 8x8}
    want: [{rule: media.missing, at: logo.png}]
  - name: a group's picture
    edit:
      - <!-- groups -->
      - <CATALOG_GROUP_SYSTEM><CATALOG_STRUCTURE type="root"><GROUP_ID>1</GROUP_ID><GROUP_NAME>All</GROUP_NAME><PARENT_ID>0</PARENT_ID>
        <MIME_INFO><MIME><MIME_SOURCE>all.png</MIME_SOURCE></MIME></MIME_INFO></CATALOG_STRUCTURE></CATALOG_GROUP_SYSTEM>
    zip: {img/saw.png: png 8x8}
    ignore: [group.unmapped-product, group.empty]
    want: [{rule: media.missing, says: all.png}]

  - name: a root with a slash
    edit: [<!-- root -->, <MIME_ROOT>./media/</MIME_ROOT>]
    zip: {media/img/saw.png: png 8x8}
  - name: a root that is not there
    edit: [<!-- root -->, <MIME_ROOT>media</MIME_ROOT>]
    zip: {img/saw.png: png 8x8}
    want: [{rule: media.missing, says: MIME_ROOT}]
  - name: a root for each language
    edit:
      - <!-- language -->
      - <LANGUAGE>eng</LANGUAGE>
      - <!-- root -->
      - <MIME_ROOT lang="deu">de</MIME_ROOT><MIME_ROOT lang="eng">en</MIME_ROOT>
      - </MIME_SOURCE>
      - </MIME_SOURCE><MIME_SOURCE lang="eng">saw.png</MIME_SOURCE>
    zip: {de/img/saw.png: png 8x8, en/saw.png: png 8x8}
  - name: a root on a server
    edit: [<!-- root -->, "<MIME_ROOT>https://example.com/media/</MIME_ROOT>"]
    zip: {other.png: png 8x8}
  - name: a web address
    edit: [img/saw.png, "https://example.com/saw.png"]
    zip: {other.png: png 8x8}
  - name: a link without a scheme
    edit: [img/saw.png, example.com/saw, image/png, url]
    zip: {other.png: png 8x8}

  - name: letter case
    zip: {IMG/Saw.PNG: png 8x8}
    want: [{rule: media.path, says: IMG/Saw.PNG}]
  - name: backslashes
    edit: [img/saw.png, 'img\saw.png']
    zip: {img/saw.png: png 8x8}
    want: [{rule: media.path, says: Write img/saw.png}]
  - name: backslashes without a ZIP
    edit: [img/saw.png, 'img\saw.png']
    want: [{rule: media.path}]
  - name: backslashes in the root
    edit: [<!-- root -->, '<MIME_ROOT>media\</MIME_ROOT>']
    zip: {media/img/saw.png: png 8x8}
    want: [{rule: media.path, at: MIME_ROOT}]

  - name: another image type
    zip: {img/saw.png: jpeg 8x8}
    want: [{rule: media.type, severity: error, says: Write image/jpeg}]
  - name: an error page
    zip: {img/saw.png: "<!DOCTYPE html><title>404</title>"}
    want: [{rule: media.type, says: error page}]
  - name: an empty file
    zip: {img/saw.png: ""}
    want: [{rule: media.type, says: empty}]
  - name: a common misspelling of the type
    edit: [img/saw.png, saw.jpg, image/png, image/JPG]
    zip: {saw.jpg: jpeg 8x8}
  - name: a data sheet
    edit: [img/saw.png, saw.pdf, image/png, application/pdf]
    zip: {saw.pdf: "%PDF-1.7"}
  - name: an image declared as text
    edit: [image/png, text/html]
    zip: {img/saw.png: png 8x8}
    want: [{rule: media.type}]
  - name: a type that cannot be recognised
    edit: [img/saw.png, saw.dxf, image/png, image/vnd.dxf]
    zip: {saw.dxf: "0 SECTION"}
  - name: no type, and an image with the wrong ending
    edit: [<MIME_TYPE>image/png</MIME_TYPE>, ""]
    zip: {img/saw.png: jpeg 8x8}
    want: [{rule: media.type, severity: warning}]
  - name: no type, and no image
    edit: [<MIME_TYPE>image/png</MIME_TYPE>, ""]
    zip: {img/saw.png: Not found}
    want: [{rule: media.type, severity: error}]
