#pragma once

#include "protocols/core/filter.h"

#include <QLineEdit>

class QCompleter;
class QStringListModel;

namespace fieldwatch {

/// Where a filter is typed. It completes the word at the cursor, and on Enter marks a mistake where it
/// stands.
class FilterEdit : public QLineEdit {
    Q_OBJECT

public:
    explicit FilterEdit(QWidget* parent = nullptr);

    /// Asked for the protocol's field names whenever a word is to be completed.
    std::function<QStringList()> fieldNames;
    /// As if typed and entered.
    void enter(const QString& filter);

signals:
    void applied(const fieldwatch::Filter& filter);
    void rejected(const QString& problem);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void apply();
    void offerCompletions();
    int wordStart() const;

    QStringListModel* m_words;
    QCompleter* m_completer;
};

} // namespace fieldwatch
