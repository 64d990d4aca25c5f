#pragma once

#include "widgets/fire/fire_page.h"
#include "widgets/fire/symbol_view.h"

namespace fieldwatch::fire {

/// Every panel with a cell for each of its transponders. A loop shows all 254 addresses.
class TransponderMap : public SymbolView {
    Q_OBJECT

public:
    explicit TransponderMap(FireView view);

    void present(const FireView& view);
    TransponderId transponderOf(int symbol) const { return m_cells.at(symbol).id; }
    std::optional<int> symbolOf(TransponderId id) const;
    void selectMostUrgent();
    QRectF symbolArea(int symbol) const override;

protected:
    int symbolCount() const override { return int(m_cells.size()); }
    QString symbolText(int symbol) const override;
    void paintDrawing(QPainter& painter) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    struct MapCell {
        TransponderId id;
        /// Neutral: no transponder has this address.
        Tone tone = Tone::Unknown;
        QPointF corner;
    };

    struct Block {
        int panel = 1;
        int cells = 0;
        QRectF heading;
    };

    void arrange();
    QSizeF place(int blockColumns, int cellColumns);
    void paintHeading(QPainter& painter, const Block& block, const Theme& theme) const;

    FireView m_view;
    std::vector<MapCell> m_cells;
    std::vector<Block> m_blocks;
};

} // namespace fieldwatch::fire
