@echo off
rem Builds scree.jar if it is missing or older than its sources, then runs it. Works from any folder.
setlocal
set "SCREE_ROOT=%~dp0"
set "SCREE_JAR=%SCREE_ROOT%desktop\target\scree.jar"
set "SCREE_JAVA=java"
if defined JAVA_HOME set "SCREE_JAVA=%JAVA_HOME%\bin\java"

if not exist "%SCREE_JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:SCREE_ROOT; $built = (Get-Item -LiteralPath $env:SCREE_JAR).LastWriteTime; $sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-Item assets, *\src\main | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
echo scree: building; the first time takes a minute or two 1>&2
pushd "%SCREE_ROOT%"
call mvn --batch-mode --quiet -Dquick --projects desktop --also-make package 1>&2
set "SCREE_STATUS=%ERRORLEVEL%"
popd
if not "%SCREE_STATUS%"=="0" (
  echo scree: the build failed; it needs JDK 17 or newer and Maven 1>&2
  exit /b 1
)

:run
"%SCREE_JAVA%" -XX:+IgnoreUnrecognizedVMOptions -XX:FreqInlineSize=60 -XX:InlineSmallCode=1200 -jar "%SCREE_JAR%" %*
exit /b %ERRORLEVEL%
