@echo off
rem Runs the command line from this checkout, and builds it first if the sources have changed.
setlocal
set "ROOT=%~dp0"
set "TARGET=%~dp0modules\cli\target"
set "BUILT=%~dp0target\launcher.built"
set "NOW=%~dp0target\launcher.%RANDOM%%RANDOM%"
set "LOG=%~dp0target\launcher.log"
if not exist "%ROOT%target" mkdir "%ROOT%target"
rem A batch file cannot compare times, so it compares the listings of the sources.
call :list >"%NOW%"
if not exist "%TARGET%\bookembed.jar" goto build
if not exist "%BUILT%" goto build
fc /b "%NOW%" "%BUILT%" >nul 2>nul
if not errorlevel 1 goto run

:build
set "MAVEN="
for %%p in (mvn.cmd) do set "MAVEN=%%~$PATH:p"
if not defined MAVEN goto unbuilt
echo bookembed: building; the first time takes a few minutes. 1>&2
call "%MAVEN%" -B -f "%ROOT%pom.xml" -Dquick -Dmaven.test.skip -pl modules/cli -am package >"%LOG%" 2>&1 <nul
set "FAILED=%ERRORLEVEL%"
if not "%FAILED%"=="0" goto failed
copy /y "%NOW%" "%BUILT%" >nul

:run
del "%NOW%"
rem Without "call" the arguments are not expanded twice. That would also undo "setlocal", so the
rem other launcher finds the build itself.
"%ROOT%src\assembly\bookembed.bat" %*

:unbuilt
del "%NOW%"
echo bookembed: Maven is needed to build it. Install Maven and JDK 17 or later. 1>&2
exit /b 2

:failed
del "%NOW%"
echo bookembed: the build failed; all of its output is in "%LOG%". 1>&2
exit /b 1

:list
for %%f in ("%ROOT%pom.xml") do echo %%~tzf
for /d %%m in ("%ROOT%branding" "%ROOT%modules\*") do call :module "%%~m"
exit /b 0

:module
for %%f in ("%~1\pom.xml") do echo %%~tzf
if not exist "%~1\src\main" exit /b 0
for /r "%~1\src\main" %%f in (*) do echo %%~tzf
exit /b 0
