; Installs for the present user alone, and so needs no administrator. The script `package` defines
; VERSION, STAGE and OUTPUT. The stage's FILES.txt lists all that is in it, each folder after its files.
Target amd64-unicode
!include MUI2.nsh
!include LogicLib.nsh
!include TextFunc.nsh
!include WordFunc.nsh

!define PROGRAM "$INSTDIR\gmst-explorer.exe"
!define SHORTCUT "$SMPROGRAMS\GMST Explorer.lnk"
!define LISTING "Software\Microsoft\Windows\CurrentVersion\Uninstall\gmst-explorer"

Name "GMST Explorer"
OutFile "${OUTPUT}"
RequestExecutionLevel user
AllowSkipFiles off ; Or a silent install would pass over a file that it cannot write.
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
    WriteRegStr HKCU "Software\Classes\.${EXTENSION}\OpenWithProgids" "GmstExplorer.${EXTENSION}" ""
    WriteRegStr HKCU "Software\Classes\GmstExplorer.${EXTENSION}" "" "${TITLE}"
    WriteRegStr HKCU "Software\Classes\GmstExplorer.${EXTENSION}\DefaultIcon" "" "${PROGRAM},0"
    WriteRegStr HKCU "Software\Classes\GmstExplorer.${EXTENSION}\shell\open\command" "" '"${PROGRAM}" "%1"'
!macroend

!macro Dissociate EXTENSION
    ReadRegStr $0 HKCU "Software\Classes\.${EXTENSION}" ""
    ReadRegStr $1 HKCU "Software\Classes\GmstExplorer.${EXTENSION}" Earlier
    ${If} $0 == "GmstExplorer.${EXTENSION}"
        ${If} $1 == ""
            DeleteRegValue HKCU "Software\Classes\.${EXTENSION}" ""
        ${Else}
            WriteRegStr HKCU "Software\Classes\.${EXTENSION}" "" $1
        ${EndIf}
    ${EndIf}
    DeleteRegValue HKCU "Software\Classes\.${EXTENSION}\OpenWithProgids" "GmstExplorer.${EXTENSION}"
    DeleteRegKey /ifempty HKCU "Software\Classes\.${EXTENSION}\OpenWithProgids"
    DeleteRegKey /ifempty HKCU "Software\Classes\.${EXTENSION}"
    DeleteRegKey HKCU "Software\Classes\GmstExplorer.${EXTENSION}"
!macroend

!macro TellShellOfAssociations
    System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'
!macroend

; The exit code is then 2.
!macro Fail WORDS
    MessageBox MB_ICONSTOP "${WORDS}" /SD IDOK
    Abort "${WORDS}"
!macroend

; Inserts the macro EACH for each line of the list, with its path in $1.
!macro ForEachListed LIST EACH
    FileOpen $0 "${LIST}" r
    ${Do}
        ClearErrors
        FileRead $0 $1
        ${IfThen} ${Errors} ${|} ${ExitDo} ${|}
        ${TrimNewLines} $1 $1
        StrCpy $1 "$INSTDIR\$1"
        !insertmacro ${EACH}
    ${Loop}
    FileClose $0
!macroend

; The uninstaller was written last, so a file that is newer has been edited by the user.
!macro DeleteUnlessEdited
    GetFileTime "$INSTDIR\uninstall.exe" $2 $3
    GetFileTime $1 $4 $5
    ${If} $4 U< $2
        Delete $1
    ${ElseIf} $4 = $2
    ${AndIf} $5 U<= $3
        Delete $1
    ${EndIf}
    RMDir $1
!macroend

; A program that is running cannot be deleted.
!macro DeletePrograms
    ${Do}
        ClearErrors
        Delete "${PROGRAM}"
        Delete "$INSTDIR\gmst.exe"
        ${IfNotThen} ${Errors} ${|} ${ExitDo} ${|}
        MessageBox MB_RETRYCANCEL "Close GMST Explorer, and then try again." /SD IDCANCEL IDRETRY +2
        Abort
    ${Loop}
!macroend

; An edited file of an earlier installation is kept under another name. Any other stops the installer.
!macro MakeRoom
    ${If} ${FileExists} $1
    ${AndIfNot} ${FileExists} "$1\*.*"
        ${IfThen} $upgrades == yes ${|} Rename $1 "$1.edited" ${|}
        ${If} ${FileExists} $1
            !insertmacro Fail "$1 would be replaced. Move it away, or choose another folder."
        ${EndIf}
    ${EndIf}
!macroend

Var upgrades

; In place of a folder that it cannot use, NSIS would take the usual one without a word.
Function .onInit
    System::Call 'kernel32::GetCommandLine() t .r0'
    ${WordFind} $0 " /D=" "E+1}" $1
    ${IfNot} ${Errors}
        ${WordFind} $1 $INSTDIR "E+1{" $2
        ${If} ${Errors}
            !insertmacro Fail "The folder $1 cannot be used."
        ${EndIf}
    ${EndIf}
FunctionEnd

Section
    InitPluginsDir
    File "/oname=$PLUGINSDIR\new.txt" "${STAGE}/FILES.txt"
    ReadRegStr $0 HKCU "${LISTING}" InstallLocation
    ${If} $0 == $INSTDIR
    ${AndIf} ${FileExists} "$INSTDIR\uninstall.exe"
        StrCpy $upgrades yes
        !insertmacro DeletePrograms
        ; Version 1.0.0 left no list.
        CopyFiles /SILENT "$PLUGINSDIR\new.txt" "$PLUGINSDIR\old.txt"
        ${IfThen} ${FileExists} "$INSTDIR\FILES.txt" ${|} CopyFiles /SILENT "$INSTDIR\FILES.txt" "$PLUGINSDIR\old.txt" ${|}
        !insertmacro ForEachListed "$PLUGINSDIR\old.txt" DeleteUnlessEdited
    ${Else}
        StrCpy $1 "$INSTDIR\uninstall.exe"
        !insertmacro MakeRoom
    ${EndIf}
    !insertmacro ForEachListed "$PLUGINSDIR\new.txt" MakeRoom
    ClearErrors
    SetOutPath "$INSTDIR"
    File /r "${STAGE}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    ${If} ${Errors}
        !insertmacro Fail "$INSTDIR cannot be written."
    ${EndIf}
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
    WriteRegStr HKCU "${LISTING}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegStr HKCU "${LISTING}" Publisher "GMST Explorer"
    WriteRegDWORD HKCU "${LISTING}" NoModify 1
    WriteRegDWORD HKCU "${LISTING}" NoRepair 1
SectionEnd

Section Uninstall
    !insertmacro DeletePrograms
    InitPluginsDir
    CopyFiles /SILENT "$INSTDIR\FILES.txt" "$PLUGINSDIR\old.txt"
    !insertmacro ForEachListed "$PLUGINSDIR\old.txt" DeleteUnlessEdited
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
