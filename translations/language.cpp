#include "translations/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace fieldwatch {

QString keyOf(Language language)
{
    return language == Language::Korean ? "ko" : "en";
}

std::optional<Language> languageFromKey(QStringView key)
{
    if (key == u"ko")
        return Language::Korean;
    return key == u"en" ? std::optional(Language::English) : std::nullopt;
}

Language systemLanguage()
{
    return QLocale::system().language() == QLocale::Korean ? Language::Korean : Language::English;
}

void installLanguage(Language language)
{
    QCoreApplication* application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    if (language == Language::English)
        return;
    for (const QString& file : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_ko.qm",
                                QString(":/translations/fieldwatch_ko.qm")}) {
        auto* translator = new QTranslator(application);
        if (translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace fieldwatch
