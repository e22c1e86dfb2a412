package org.bookembed.plugin.internal.layout;

import java.beans.PropertyEditor;
import java.beans.PropertyEditorSupport;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.plugin.internal.panel.DropDowns;
import org.jspecify.annotations.Nullable;
import org.openide.nodes.PropertySupport;

/** One {@link Setting} as a row of the Layout panel. Text settings get a drop-down. */
final class SettingProperty<T> extends PropertySupport.ReadWrite<T> {
  private static final Set<Setting> DEPENDENT =
      Set.of(Setting.PAGES, Setting.MAX_CROSSINGS, Setting.ALIGN);

  private final Setting setting;
  private final Settings settings;
  private final Supplier<Map<String, String>> choices;

  private SettingProperty(
      Class<T> type, Setting setting, Settings settings, Supplier<Map<String, String>> choices) {
    super(setting.title, type, setting.title, setting.tooltip);
    this.setting = setting;
    this.settings = settings;
    this.choices = choices;
    // A column may have more values than the list shows.
    setValue("canEditAsText", setting == Setting.SPINE_VALUE || !type.equals(String.class));
  }

  static SettingProperty<?> of(
      Setting setting, Settings settings, Supplier<Map<String, String>> choices) {
    return new SettingProperty<>(setting.initial.getClass(), setting, settings, choices);
  }

  @Override
  public T getValue() {
    return getValueType().cast(settings.get(setting));
  }

  @Override
  public void setValue(@Nullable T value) {
    if (value instanceof Number && setting.initial instanceof Double) {
      settings.set(setting, ((Number) value).doubleValue());
    } else {
      settings.set(setting, getValueType().cast(value));
    }
  }

  /**
   * Gephi keeps the rows of a layout as they are, so one that the goal does not use says so in
   * place of its value.
   */
  private boolean isIdle() {
    return DEPENDENT.contains(setting) && !settings.uses(setting);
  }

  @Override
  public boolean canWrite() {
    return !isIdle();
  }

  @Override
  public PropertyEditor getPropertyEditor() {
    if (isIdle()) {
      return new PropertyEditorSupport() {
        @Override
        public String getAsText() {
          return "(not used)";
        }
      };
    }
    return setting.initial instanceof String ? new DropDown() : super.getPropertyEditor();
  }

  private final class DropDown extends PropertyEditorSupport {
    private @Nullable Map<String, String> entries;

    private Map<String, String> entries() {
      entries = entries == null ? choices.get() : entries;
      return entries;
    }

    @Override
    public String[] getTags() {
      return entries().values().toArray(new String[0]);
    }

    @Override
    public String getAsText() {
      String value = String.valueOf(getValue());
      return entries().getOrDefault(value, value);
    }

    @Override
    public void setAsText(String text) {
      setValue(DropDowns.valueOf(entries(), text));
    }
  }
}
