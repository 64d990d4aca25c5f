#include "widgets/traffic/frame_details.h"

#include "widgets/common/labels.h"
#include "widgets/common/point_words.h"
#include "widgets/traffic/hex_view.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QMenu>
#include <QTreeWidget>

namespace fieldwatch {

namespace {

QString shownValueOf(const Field& field)
{
    if (!field.text.isEmpty())
        return field.text;
    return std::holds_alternative<bool>(field.value) ? valueWord(toText(field.value)) : toText(field.value);
}

class FieldItem final : public QTreeWidgetItem {
public:
    FieldItem(QTreeWidgetItem* parent, const Field& field)
        : QTreeWidgetItem(parent, {field.label, shownValueOf(field)}), range(field.range)
    {
        const QString value = toText(field.value);
        if (!field.key.isEmpty() && !value.isEmpty() &&
            !std::holds_alternative<std::vector<std::int64_t>>(field.value))
            term = field.key + " == " +
                   (toNumber(field.value)
                        ? value
                        : '"' + QString(value).replace('\\', "\\\\").replace('"', "\\\"") + '"');
        for (const int column : {0, 1})
            setToolTip(column,
                       plainToolTip(text(0) + ": " + text(1) + (term.isEmpty() ? QString() : '\n' + term)));
    }

    ByteRange range;
    QString term;
};

} // namespace

FrameDetails::FrameDetails(QWidget* parent) : QSplitter(parent), m_tree(new QTreeWidget), m_hex(new HexView)
{
    m_tree->setObjectName("fields");
    m_tree->setHeaderLabels({tr("Field"), tr("Value")});
    m_tree->setIndentation(em(this) * 3 / 4);
    m_tree->setUniformRowHeights(true);
    m_tree->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_tree->setContextMenuPolicy(Qt::CustomContextMenu);
    addWidget(m_tree);
    addWidget(m_hex);
    setStretchFactor(0, 1);
    connect(m_tree, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        m_hex->setMarked(item ? static_cast<FieldItem*>(item)->range : ByteRange());
    });
    connect(m_tree, &QWidget::customContextMenuRequested, this, &FrameDetails::showMenu);
    connect(m_hex, &HexView::byteClicked, this, &FrameDetails::selectFieldAt);
}

void FrameDetails::clear()
{
    m_tree->clear();
    m_hex->setBytes({});
}

void FrameDetails::present(const Frame& frame, const Dissection& dissection)
{
    m_tree->clear();
    m_hex->setBytes(frame.bytes);
    if (!frame.ok())
        addFields(m_tree->invisibleRootItem(), {{"cause",
                                                 tr("Rejected"),
                                                 keyOf(frame.rejection),
                                                 describe(frame.rejection),
                                                 {0, frame.bytes.size()}}});
    addFields(m_tree->invisibleRootItem(), dissection.fields);
    m_tree->expandAll();
    m_tree->resizeColumnToContents(0);
    m_tree->setColumnWidth(0, std::min(m_tree->columnWidth(0) + em(this) / 2, em(this) * 10));
}

void FrameDetails::addFields(QTreeWidgetItem* parent, const std::vector<Field>& fields)
{
    for (const Field& field : fields)
        addFields(new FieldItem(parent, field), field.children);
}

void FrameDetails::selectFieldAt(std::size_t offset)
{
    FieldItem* narrowest = nullptr;
    for (QTreeWidgetItemIterator item(m_tree); *item; ++item) {
        auto* field = static_cast<FieldItem*>(*item);
        const bool covers =
            offset >= field->range.offset && offset - field->range.offset < field->range.length;
        if (covers && (!narrowest || field->range.length < narrowest->range.length))
            narrowest = field;
    }
    m_tree->setCurrentItem(narrowest);
}

void FrameDetails::showMenu(const QPoint& position)
{
    const auto* item = static_cast<FieldItem*>(m_tree->itemAt(position));
    if (!item)
        return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (!item->term.isEmpty())
        menu->addAction(plainCaption(tr("Filter: %1").arg(item->term.left(60))), this,
                        [this, term = item->term] { emit filterRequested(term); });
    menu->addAction(tr("Copy value"), this,
                    [value = item->text(1)] { QGuiApplication::clipboard()->setText(value); });
    menu->addAction(tr("Copy bytes"), this,
                    [bytes = toSpacedHex(m_hex->bytes())] { QGuiApplication::clipboard()->setText(bytes); });
    menu->popup(m_tree->viewport()->mapToGlobal(position));
}

} // namespace fieldwatch
