package xsdtest

import (
	"encoding/xml"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
)

const xsdNamespace = "http://www.w3.org/2001/XMLSchema"

// tag is an element of an XSD file.
type tag struct {
	XMLName  xml.Name
	Attrs    []xml.Attr `xml:",any,attr"`
	Children []*tag     `xml:",any"`
	// file is the root of its file, which declares the namespaces.
	file *tag
}

func (t *tag) kind() string { return t.XMLName.Local }

func (t *tag) attr(name string) string {
	for _, attr := range t.Attrs {
		if attr.Name.Local == name && attr.Name.Space == "" {
			return attr.Value
		}
	}
	return ""
}

// reference resolves an attribute that names a type or a declaration.
func (t *tag) reference(attribute string) xml.Name {
	prefix, local, prefixed := strings.Cut(t.attr(attribute), ":")
	if !prefixed {
		return xml.Name{Space: t.file.attr("xmlns"), Local: prefix}
	}
	for _, attr := range t.file.Attrs {
		if attr.Name == (xml.Name{Space: "xmlns", Local: prefix}) {
			return xml.Name{Space: attr.Value, Local: local}
		}
	}
	return xml.Name{Local: local}
}

// name is the name that the tag declares. All the XSDs qualify their local elements.
func (t *tag) name() xml.Name {
	return xml.Name{Space: t.file.attr("targetNamespace"), Local: t.attr("name")}
}

func (t *tag) belongTo(file *tag) {
	t.file = file
	for _, child := range t.Children {
		child.belongTo(file)
	}
}

// schema is an XSD with those that it imports.
type schema struct {
	namespace                   string
	elements, attributes, types map[xml.Name]*tag
	declarations                map[*tag]*declaration
}

func readSchema(path string) (*schema, error) {
	s := &schema{
		elements: map[xml.Name]*tag{}, attributes: map[xml.Name]*tag{}, types: map[xml.Name]*tag{},
		declarations: map[*tag]*declaration{},
	}
	file, err := s.read(path)
	if err != nil {
		return nil, err
	}
	s.namespace = file.attr("targetNamespace")
	return s, nil
}

func (s *schema) read(path string) (*tag, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	decoder := xml.NewDecoder(strings.NewReader(strings.ToValidUTF8(string(data), "?")))
	// Only the comments of these files go beyond ASCII.
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	file := &tag{}
	if err := decoder.Decode(file); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	file.belongTo(file)
	for _, child := range file.Children {
		switch child.kind() {
		case "element":
			s.elements[child.name()] = child
		case "attribute":
			s.attributes[child.name()] = child
		case "simpleType", "complexType":
			s.types[child.name()] = child
		case "import":
			if _, err := s.read(filepath.Join(filepath.Dir(path), child.attr("schemaLocation"))); err != nil {
				return nil, err
			}
		}
	}
	return file, nil
}
