; Installs for the present user alone, and so needs no administrator. The script `package` defines
; VERSION, STAGE, DELETIONS and OUTPUT.
Target amd64-unicode
!include MUI2.nsh
!include LogicLib.nsh

!define PROGRAM "$INSTDIR\gmst-explorer.exe"
!define SHORTCUT "$SMPROGRAMS\GMST Explorer.lnk"
!define LISTING "Software\Microsoft\Windows\CurrentVersion\Uninstall\gmst-explorer"

Name "GMST Explorer"
OutFile "${OUTPUT}"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
InstallDir "$LOCALAPPDATA\Programs\GMST Explorer"
InstallDirRegKey HKCU "${LISTING}" InstallLocation
BrandingText "GMST Explorer ${VERSION}"
VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName "GMST Explorer"
VIAddVersionKey FileDescription "GMST Explorer's installer"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "See NOTICES.txt"

!define MUI_ICON resources/icons/gmst-explorer.ico
!define MUI_UNICON resources/icons/gmst-explorer.ico
!define MUI_FINISHPAGE_RUN "${PROGRAM}"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; Keeps the extension's earlier program, to hand it back.
!macro Associate EXTENSION TITLE
    ReadRegStr $0 HKCU "Software\Classes\.${EXTENSION}" ""
    ${If} $0 != "GmstExplorer.${EXTENSION}"
        WriteRegStr HKCU "Software\Classes\GmstExplorer.${EXTENSION}" Earlier $0
    ${EndIf}
    WriteRegStr HKCU "Software\Classes\.${EXTENSION}" "" "GmstExplorer.${EXTENSION}"
    WriteRegStr HKCU "Software\Classes\GmstExplorer.${EXTENSION}" "" "${TITLE}"
    WriteRegStr HKCU "Software\Classes\GmstExplorer.${EXTENSION}\DefaultIcon" "" "${PROGRAM},0"
    WriteRegStr HKCU "Software\Classes\GmstExplorer.${EXTENSION}\shell\open\command" "" '"${PROGRAM}" "%1"'
!macroend

!macro Dissociate EXTENSION
    ReadRegStr $0 HKCU "Software\Classes\.${EXTENSION}" ""
    ReadRegStr $1 HKCU "Software\Classes\GmstExplorer.${EXTENSION}" Earlier
    ${If} $0 == "GmstExplorer.${EXTENSION}"
        ${If} $1 == ""
            DeleteRegKey HKCU "Software\Classes\.${EXTENSION}"
        ${Else}
            WriteRegStr HKCU "Software\Classes\.${EXTENSION}" "" $1
        ${EndIf}
    ${EndIf}
    DeleteRegKey HKCU "Software\Classes\GmstExplorer.${EXTENSION}"
!macroend

!macro TellShellOfAssociations
    System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'
!macroend

Section
    SetOutPath "$INSTDIR"
    File /r "${STAGE}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    SetOutPath "$DOCUMENTS" ; The shortcut starts there.
    CreateShortcut "${SHORTCUT}" "${PROGRAM}"
    !insertmacro Associate gmst "GMST instance"
    !insertmacro Associate lesson "GMST Explorer lesson"
    !insertmacro TellShellOfAssociations
    WriteRegStr HKCU "${LISTING}" DisplayName "GMST Explorer"
    WriteRegStr HKCU "${LISTING}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${LISTING}" DisplayIcon "${PROGRAM},0"
    WriteRegStr HKCU "${LISTING}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${LISTING}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKCU "${LISTING}" NoModify 1
    WriteRegDWORD HKCU "${LISTING}" NoRepair 1
SectionEnd

Section Uninstall
    ; A program that is running cannot be deleted.
    retry:
    Delete "${PROGRAM}"
    ${If} ${FileExists} "${PROGRAM}"
        MessageBox MB_RETRYCANCEL "Close GMST Explorer, and then try again." /SD IDCANCEL IDRETRY retry
        Abort
    ${EndIf}
    !include "${DELETIONS}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "${SHORTCUT}"
    !insertmacro Dissociate gmst
    !insertmacro Dissociate lesson
    !insertmacro TellShellOfAssociations
    DeleteRegKey HKCU "${LISTING}"
    DeleteRegKey HKCU "Software\gmst-explorer"
    ; These go only if they are empty. Work that a crash left unsaved stays.
    RMDir "$APPDATA\gmst-explorer\gmst-explorer\recovery"
    RMDir "$APPDATA\gmst-explorer\gmst-explorer"
    RMDir "$APPDATA\gmst-explorer"
SectionEnd
