fieldwatch_library(app_report SOURCES
    page_flow.cpp
    report_document.cpp
    report_pdf.cpp
    LINKS app_station Qt6::Gui
)
