#pragma once

#include <QGridLayout>
#include <QWidget>

namespace fieldwatch {

/// Puts cards of one height into equal columns, row by row, and returns the height that they take.
template <class Cards>
int arrangeInColumns(QGridLayout& grid, const Cards& cards, int columns)
{
    for (int column = 0; column < std::max(columns, grid.columnCount()); ++column)
        grid.setColumnStretch(column, column < columns ? 1 : 0);
    int placed = 0;
    for (QWidget* card : cards) {
        grid.removeWidget(card);
        grid.addWidget(card, placed / columns, placed % columns);
        ++placed;
    }
    const int rows = (placed + columns - 1) / columns;
    return rows == 0 ? 0 : rows * (cards.front()->height() + grid.spacing()) - grid.spacing();
}

} // namespace fieldwatch
