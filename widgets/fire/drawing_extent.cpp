#include "widgets/fire/drawing_extent.h"

#include <QHash>
#include <QXmlStreamReader>

#include <optional>

namespace fieldwatch::fire {

namespace {

/// Elements, each with its children and with what it refers to.
class DrawingGraph {
public:
    using Index = std::size_t;

    struct Size {
        double characters = 0;
        int depth = 0;
    };

    Index add()
    {
        m_nodes.emplace_back();
        return m_nodes.size() - 1;
    }

    /// Stands for every element that has the id, which may be defined further on.
    Index named(const QString& id)
    {
        const auto found = m_named.constFind(id);
        return found != m_named.cend() ? *found : *m_named.insert(id, add());
    }

    void include(Index parent, Index child) { m_nodes[parent].children.push_back(child); }
    void count(Index node, qsizetype characters) { m_nodes[node].characters += double(characters); }

    /// Nothing if it is deeper than `room`.
    std::optional<Size> sizeOf(Index index, int room)
    {
        Node& node = m_nodes[index];
        if (!node.total && room > 0) {
            Size total{node.characters, 1};
            for (const Index child : node.children) {
                const std::optional<Size> size = sizeOf(child, room - 1);
                if (!size)
                    return std::nullopt;
                total = {total.characters + size->characters, std::max(total.depth, size->depth + 1)};
            }
            node.total = total;
        }
        return node.total && node.total->depth <= room ? node.total : std::nullopt;
    }

private:
    struct Node {
        double characters = 0;
        std::vector<Index> children;
        std::optional<Size> total;
    };

    std::vector<Node> m_nodes;
    QHash<QString, Index> m_named;
};

} // namespace

DrawingExtent::DrawingExtent(const QByteArray& svg)
{
    DrawingGraph graph;
    std::vector<DrawingGraph::Index> open{graph.add()};
    QXmlStreamReader xml(svg);
    xml.setNamespaceProcessing(false);
    while (!xml.atEnd() && open.size() <= deepest + 1) {
        xml.readNext();
        graph.count(open.back(), xml.text().size());
        if (xml.isEndElement())
            open.pop_back();
        if (!xml.isStartElement())
            continue;
        const DrawingGraph::Index element = graph.add();
        graph.include(open.back(), element);
        open.push_back(element);
        graph.count(element, xml.qualifiedName().size() + qsizetype(sizeof "</>"));
        for (const QXmlStreamAttribute& attribute : xml.attributes()) {
            const QStringView name = attribute.qualifiedName();
            const QStringView value = attribute.value().trimmed();
            graph.count(element, name.size() + value.size());
            if (name == u"id" || name == u"xml:id")
                graph.include(graph.named(value.toString()), element);
            else if (name.endsWith(u"href") && xml.qualifiedName().endsWith(u"use"))
                graph.include(element, graph.named(value.mid(1).toString()));
            else if (const qsizetype at = value.lastIndexOf(u"base64,"); at > 0 && name.endsWith(u"href"))
                pictures << QByteArray::fromBase64(value.mid(value.indexOf(u',', at) + 1).toLatin1());
        }
    }
    const auto size = graph.sizeOf(open.front(), deepest + 1);
    characters = size ? size->characters : 0;
    tooDeep = !size;
}

} // namespace fieldwatch::fire
